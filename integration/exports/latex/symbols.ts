import { linkTo, linkToDefinition } from '../../links/link-to.ts';
import { type ApiSymbol, signatureText, variantsOf, withMembers } from '../../model/symbol.ts';
import { arrangeSections, type Run } from '../../site/render/reference/outline.ts';
import type { Site } from '../../site/site.ts';
import { phrase } from '../../site/words.ts';
import { joinBlocks } from '../shared/flow.ts';
import { addsTo, reexportsOf, remarksOn } from '../shared/outline.ts';
import { blocks, insetText, section } from './blocks.ts';
import { signatureBlock } from './code.ts';
import { indented, labels, type TexContext } from './context.ts';
import { escapeText, escapeTitle, labelFor, wrapped } from './escape.ts';
import { linked } from './links.ts';

/** A module's symbols under their headings, then what it re-exports. */
export function symbolSections(context: TexContext): string {
  const sections = arrangeSections(context.page, context.site).flatMap(({ title, id, text, runs }) => {
    const aliases = runs[0]?.symbols[0]?.section?.aliases ?? [];
    const heading = text
      ? blocks(text.children, { ...context, sectionDepth: 2 })
      : section(0, labels([id, ...aliases], context) + escapeText(title), title);
    return [heading, ...runs.map((run) => overloads(run, context))];
  });
  return joinBlocks([...sections, reexports(context)]);
}

export function remarks(subject: Parameters<typeof remarksOn>[0], site: Site): string {
  const text = remarksOn(subject, site).join('; ');
  return text && `\\dmremark{${wrapped(escapeText(text))}}`;
}

function overloads({ name, target, symbols }: Run, context: TexContext): string {
  const bookmark = `\\dmbookmark{${labelFor(target)}}{${escapeTitle(name)}}`;
  return `${bookmark}\n${joinBlocks(symbols.map((symbol) => entry(symbol, context)))}`;
}

function entry(symbol: ApiSymbol, context: TexContext): string {
  const signature = signatureText(symbol);
  const members = new Set(symbol.members?.filter((member) => addsTo(signature, member, context.site)));
  // Links to a member that only the signature shows lead there.
  const here = [symbol, ...withMembers(symbol.members?.filter((member) => !members.has(member)) ?? [])];
  const ids = here.flatMap(({ anchor, groupAnchor, aliases = [] }) => [anchor, groupAnchor, ...aliases]);
  const anchors = labels(ids, context).replaceAll('}\\', '}%\n\\');
  const head = joinBlocks(
    variantsOf(symbol).flatMap((variant, index) => [
      remarks(variant, context.site),
      signatureBlock({ ...symbol, ...variant }, index === 0 ? anchors : '', context),
    ]),
  );
  const { inner, margin } = indented(context, 3);
  const body = joinBlocks([
    remarks(symbol, context.site),
    blocks(symbol.docs.children, inner),
    ...[...members].map((member) => entry(member, inner)),
  ]);
  return body ? `${head}\\dmkeep\n${insetText(body, margin)}` : head;
}

function reexports(context: TexContext): string {
  const { words } = context.site;
  const paragraphs = reexportsOf(context.page).map(([from, definitions]) => {
    const names = definitions.map((definition) =>
      linked(`\\texttt{${escapeText(definition.symbol.name)}}`, linkToDefinition(definition), context),
    );
    const origin = phrase(words, 'reexportedFrom', { page: from }).map((part) =>
      typeof part === 'string' ? escapeText(part) : linked(escapeText(part.title), linkTo(part), context),
    );
    return wrapped(`${origin.join('')}: ${names.join(', ')}`);
  });
  return paragraphs.length > 0
    ? joinBlocks([section(0, escapeText(words.reexports), words.reexports), ...paragraphs])
    : '';
}
