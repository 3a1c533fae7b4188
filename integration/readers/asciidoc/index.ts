import type { Markup } from '../../model/readers.ts';
import { isSupportFolder, playbookName, spellFile } from './antora/layout.ts';
import { asciidocExtensions } from './resources.ts';

/** AsciiDoc, as loose files and as Antora components. Asciidoctor is loaded on first use. */
export const asciidoc: Markup = {
  name: 'asciidoc',
  extensions: asciidocExtensions,
  isSupportFolder,
  spellFile,
  async publishedRefs(read) {
    const playbook = read(playbookName);
    return playbook ? (await import('./antora/published-refs.ts')).refsInPlaybook(playbook) : [];
  },
  async read(text, context) {
    const { readAsciidoc } = await import('./read.ts');
    return readAsciidoc(text, context);
  },
};
