import { dirname, join, resolve } from 'node:path';
import { ancestorsOf, isWithin } from '../../../base/paths.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { Config, readConfig } from './config/config.ts';
import { docusaurus } from './docusaurus.ts';
import type { Flavour, Manual } from './flavour.ts';
import { mdBook } from './mdbook.ts';
import { mkDocs } from './mkdocs.ts';
import { starlight } from './starlight.ts';
import { vitePress } from './vitepress.ts';

const flavours: Flavour[] = [mdBook, mkDocs, docusaurus, vitePress, starlight];
/** The `flavour` that turns recognition off. */
const plain = 'github';

/** The manual that the page being read belongs to, if it was written for a site generator. */
export function manualOf(context: ReadContext): Manual | undefined {
  const { file, source } = context;
  const folder = dirname(file.path);
  const asked = flavours.find(({ name }) => name === source.flavour);
  if (source.flavour && !asked) {
    if (source.flavour !== plain) context.once(`no flavour ${source.flavour}`, reportUnknownFlavour);
    return undefined;
  }
  const key = `manual of ${folder} as ${source.flavour}`;
  const found = context.once(key, (shared) => manualAround(folder, asked ? [asked] : flavours, shared));
  if (found || !asked) return found;
  return withoutConfig(asked, source.path === file.path ? folder : source.path);
}

/** The nearest config that claims the folder decides. Failing that, a sign such as `SUMMARY.md` does. */
function manualAround(folder: string, candidates: Flavour[], context: ReadContext): Manual | undefined {
  const ancestors = ancestorsOf(folder);
  for (const top of ancestors) {
    const manuals = candidates.flatMap((flavour) => manualsConfiguredAt(top, flavour, context));
    const [innermost] = manuals
      .filter(({ root }) => isWithin(root, folder))
      .sort((a, b) => b.root.length - a.root.length);
    if (innermost) return innermost;
  }
  for (const root of ancestors) {
    const flavour = candidates.find((candidate) => candidate.isRoot?.(root, context));
    if (flavour) return withoutConfig(flavour, root);
  }
  return undefined;
}

function manualsConfiguredAt(top: string, flavour: Flavour, context: ReadContext): Manual[] {
  return context.once(`${flavour.name} manuals at ${top}`, (shared) => {
    const path = flavour.configFiles.map((name) => join(top, name)).find((name) => shared.isFile(name));
    if (!path) return [];
    const config = readConfig(path, shared);
    return flavour.roots(config).map((root) => ({ flavour, root: resolve(config.folder, root), config }));
  });
}

function reportUnknownFlavour(context: ReadContext): void {
  context.report({
    code: 'bad-markup',
    message: `There is no flavour "${context.source.flavour}", so its source is read as GitHub's Markdown.`,
    hint: `The flavours are: ${[...flavours.map(({ name }) => name), plain].join(', ')}.`,
    span: context.file.span(0),
  });
}

function withoutConfig(flavour: Flavour, root: string): Manual {
  return { flavour, root, config: new Config(root, {}, []) };
}
