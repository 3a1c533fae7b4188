import type { Element } from 'hast';
import { withFragment } from '../../links/addresses.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import { locate } from '../../model/source-file.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { element } from '../../model/tree.ts';
import { hyperlink, landings, part, permalink } from './elements.ts';
import { type ProseContext, renderProse } from './prose.ts';
import { renderBadges } from './reference/badges.ts';
import { arrangeRuns, type Run } from './reference/outline.ts';
import { renderSignature } from './reference/signature.ts';
import { renderUses } from './reference/uses.ts';

export interface SymbolContext extends ProseContext {
  /** Given on the symbol's own page, where it also has source links and lists its uses. */
  site?: LinkedSite;
}

/** The level of a top-level symbol's heading: below the page's title and the symbol's section. */
const topLevel = 3;

/** A symbol's signature, badges, text and members. Its name's heading is not part of it. */
export function renderSymbol(symbol: ApiSymbol, context: SymbolContext): Element {
  const { page, site, under = topLevel } = context;
  const members = arrangeRuns(symbol.members ?? [], page);
  const isPlainMember = under > topLevel && !standsAlone(symbol);
  const body = [
    ...renderBadges(symbol),
    ...renderProse(symbol.docs, { ...context, under }),
    ...(members.length > 0 ? [renderMembers(members, { ...context, under: under + 1 })] : []),
    ...(site ? renderUses(symbol, page, site) : []),
  ];
  const tools = site ? [...(isPlainMember ? [] : sourceLinks(symbol, site)), permalink(symbol.anchor)] : [];
  const head = part('div', 'head', [renderSignature(symbol, page), ...tools]);
  const children = [...landings(symbol.aliases), head, ...body];
  return part('div', isPlainMember ? 'member' : 'symbol', children, symbol.anchor);
}

/** Overloads, or a single symbol, under one heading. */
export function renderRun(run: Run, context: SymbolContext): Element {
  const { page, site, under = topLevel } = context;
  const { name, symbols, id, target } = run;
  const heading = element(`h${Math.min(under, 6)}`, {}, [
    hyperlink(withFragment(site ? '' : page.href, target), name),
    ...(symbols.length > 1 ? [' ', element('small', {}, [`${symbols.length} overloads`])] : []),
  ]);
  return part('div', 'group', [heading, ...symbols.map((symbol) => renderSymbol(symbol, context))], id);
}

/** Whether a member is an entry like any symbol, as a method is, or a line in a list, as a field is. */
export function standsAlone({ shape, members, isType }: ApiSymbol): boolean {
  return !!(shape?.parameters || members?.length || isType);
}

function renderMembers(runs: Run[], context: SymbolContext): Element {
  const entries = runs.flatMap((run) =>
    run.id || run.symbols.some(standsAlone)
      ? renderRun(run, context)
      : run.symbols.map((member) => renderSymbol(member, context)),
  );
  return part('div', 'members', entries);
}

function sourceLinks({ span }: ApiSymbol, { repositories }: LinkedSite): Element[] {
  const { line } = locate(span);
  const [source, edit] = [repositories.view(span.file.path, line), repositories.edit(span.file.path, line)];
  return source && edit ? [hyperlink(source, 'Source'), hyperlink(edit, 'Edit')] : [];
}
