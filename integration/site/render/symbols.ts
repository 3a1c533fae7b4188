import type { Element, ElementContent } from 'hast';
import { withFragment } from '../../links/addresses.ts';
import { locate } from '../../model/source-file.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { element } from '../../model/tree.ts';
import type { Site } from '../site.ts';
import { say, type Words } from '../words.ts';
import { hyperlink, landings, part, permalink } from './elements.ts';
import { written } from './html.ts';
import { type ProseContext, renderProse } from './prose.ts';
import { renderBadges } from './reference/badges.ts';
import { arrangeRuns, type Run } from './reference/outline.ts';
import { renderSignature } from './reference/signature.ts';
import { renderUses, renderUsesOfGroup } from './reference/uses.ts';

export interface SymbolContext extends ProseContext {
  words: Words;
  /** Given on the symbol's own page, where it also has source links and lists its uses. */
  site?: Site;
}

/** The level of a top-level symbol's heading: below the page's title and the symbol's section. */
const topLevel = 3;

/** A symbol's signature, badges, text and members. Its name's heading is not part of it. */
export function renderSymbol(symbol: ApiSymbol, context: SymbolContext): Element {
  const { page, site, words, under = topLevel } = context;
  const members = arrangeRuns(symbol.members ?? [], page);
  const isPlainMember = under > topLevel && !standsAlone(symbol);
  const body = [
    ...renderBadges(symbol, words, site?.history.marks.get(symbol)),
    ...renderProse(symbol.docs, { ...context, under }),
    ...(members.length > 0 ? [renderMembers(members, { ...context, under: under + 1 })] : []),
    ...(site ? renderUses(symbol, page, site) : []),
  ];
  const tools = site
    ? [...(isPlainMember ? [] : sourceLinks(symbol, site)), permalink(symbol.anchor, words.permalink)]
    : [];
  const head = part('div', 'head', [renderSignature(symbol, page, words), ...tools]);
  const children = [...landings(symbol.aliases), head, ...body];
  return part('div', isPlainMember ? 'member' : 'symbol', children, symbol.anchor);
}

/** Overloads, or a single symbol, under one heading. */
export function renderRun(run: Run, context: SymbolContext): Element {
  const { page, site, words, under = topLevel } = context;
  const { name, symbols, id, target } = run;
  const heading = element(`h${Math.min(under, 6)}`, {}, [
    hyperlink(withFragment(site ? '' : page.href, target), name),
    ...(symbols.length > 1
      ? [' ', element('small', {}, [say(words, 'overloads', { count: symbols.length })])]
      : []),
  ]);
  const entries = symbols.map((symbol) => entryOf(symbol, context));
  const uses = site && id ? renderUsesOfGroup(id, page, site) : [];
  return part('div', 'group', [heading, ...entries, ...uses], id);
}

/** Whether a member gets a heading of its own. A method does, while a field is a line in a list. */
export function standsAlone({ shape, members, isType }: ApiSymbol): boolean {
  return !!(shape?.parameters || members?.length || isType);
}

/** A module's page may be too large to hold as a tree. A symbol that is shown elsewhere stays one, to be changed there. */
function entryOf(symbol: ApiSymbol, context: SymbolContext): ElementContent {
  const entry = renderSymbol(symbol, context);
  return context.site ? written(entry) : entry;
}

function renderMembers(runs: Run[], context: SymbolContext): Element {
  const entries = runs.flatMap((run): ElementContent | ElementContent[] =>
    run.id || run.symbols.some(standsAlone)
      ? renderRun(run, context)
      : run.symbols.map((member) => entryOf(member, context)),
  );
  return part('div', 'members', entries);
}

function sourceLinks({ span }: ApiSymbol, { repositories, words }: Site): Element[] {
  const { line } = locate(span);
  const [source, edit] = [repositories.view(span.file.path, line), repositories.edit(span.file.path, line)];
  return source && edit ? [hyperlink(source, words.source), hyperlink(edit, words.edit)] : [];
}
