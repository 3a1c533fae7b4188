import type { AbstractBlock } from '@asciidoctor/core';
import { reportUnknownSyntax } from '../../shared/unknown-syntax.ts';
import type { Parsed } from '../parse/document.ts';
import { lineOf } from '../parse/transcript.ts';

/** The kinds of block that an extension can take over, by giving them a style such as `[plantuml]`. */
const extensible = /^(example|listing|literal|open|paragraph|pass|quote|sidebar)$/;
const knownStyles =
  /^(abstract|comment|configprops|discrete|example|float|listing|literal|mermaid|normal|open|partintro|pass|quote|sidebar|source|verse)$/;

/** Asciidoctor passes over a style that it does not know, so an extension's block would look like a plain one. */
export async function reportUnknownStyle(
  block: AbstractBlock,
  { context, transcript }: Parsed,
): Promise<void> {
  const style = writtenStyleOf(block);
  if (!style || !extensible.test(block.context) || knownStyles.test(style)) return;
  // `[java]` for `[source,java]` is a common slip that loses nothing.
  if (block.contentModel === 'verbatim' && (await isLanguage(style))) return;
  const line = lineOf(block);
  let styleLine = line;
  while (styleLine > transcript.headOf(line) && !transcript.at(styleLine)?.text.startsWith(`[${style}`))
    styleLine--;
  reportUnknownSyntax(context, {
    what: `the block style \`[${style}]\``,
    span: transcript.startOf(styleLine),
    outcome: `it is shown as a plain ${block.context} block`,
    hint: 'Extensions are not run. Write the block in plain AsciiDoc, or correct its name.',
  });
}

/** The block's own `style` is that of its kind, if Asciidoctor does not know the one that was written. */
export function writtenStyleOf({ attributes }: AbstractBlock): string | undefined {
  return /^[a-z][\w-]*(?=$|[#.%])/i.exec(attributes[1] ?? '')?.[0];
}

async function isLanguage(name: string): Promise<boolean> {
  const { bundledLanguages } = await import('shiki/langs');
  return /^(text|txt|plain)$/.test(name) || Object.hasOwn(bundledLanguages, name.toLowerCase());
}
