import { compareText } from '../base/collections.ts';
import { isSameImport } from './api.ts';
import type { Break } from './breaks.ts';
import { type Change, changeKinds } from './change.ts';
import { isUnchanged, type Judge } from './judge.ts';
import type { Successors } from './pairing.ts';
import { fullNameOf, type PageSummary, type SymbolSummary } from './summary.ts';

export interface Matches {
  judge: Judge;
  pages: Successors<PageSummary>;
  symbols: Successors<SymbolSummary>;
}

/** What changed in the public API. The members of what came or went are not listed by themselves. */
export function listChanges(matches: Matches): Change[] {
  const { judge, pages, symbols } = matches;
  const { before, after } = judge;
  const continued = new Set([...symbols].flatMap(([was, is]) => (before.doorsTo(was).length > 0 ? is : [])));
  const additionsAmong = (news: SymbolSummary[]): Change[] =>
    news.flatMap((is) => {
      const [door] = after.doorsTo(is);
      if (!door) return [];
      if (continued.has(is)) return additionsAmong(is.members);
      return is.contract.isImplied
        ? []
        : { ...about(is, door, 'added', breaksByArriving(is)), after: is.signature, subject: is };
    });
  const changes = [
    ...before.symbols.flatMap((was) => changesTo(was, matches)),
    ...additionsAmong(after.symbols),
    ...before.pages.flatMap((was) => (was.language && was.isDoor ? changesToModule(was, matches) : [])),
  ];

  const [gone, fresh] = pages.unpaired(before.pages, after.pages);
  const moduleChanges = new Map<string, Change['moduleChange']>([
    ...gone.map(({ file }) => [file, 'removed'] as const),
    ...fresh.map(({ file }) => [file, 'added'] as const),
  ]);
  return changes
    .map((change) => ({ ...change, moduleChange: moduleChanges.get(change.moduleFile) }))
    .sort(inListingOrder);
}

function changesTo(was: SymbolSummary, matches: Matches): Change[] {
  const { judge, symbols } = matches;
  const [oldDoor] = judge.before.doorsTo(was);
  if (!oldDoor) return [];
  const is = symbols.get(was);
  const [door] = is ? judge.after.doorsTo(is) : [];
  if (!is || !door) return was.contract.isImplied ? [] : [departure(was, oldDoor, matches)];

  const changes = was.holder ? [] : changesOfPlace(was, is, door, judge);
  const versions = { before: was.signature, after: is.signature, subject: is };
  if (!isUnchanged(was, is) && !(was.contract.isImplied && is.contract.isImplied))
    changes.push({ ...about(is, door, 'changed', judge.breaks(was, is)), ...versions });
  if (was.deprecated === undefined && is.deprecated !== undefined)
    changes.push({ ...about(is, door, 'deprecated'), ...versions, advice: is.deprecated });
  return [...changes, ...was.members.flatMap((member) => changesTo(member, matches))];
}

/** A symbol that is gone from the site has only moved if its module still passes it on from elsewhere. */
function departure(was: SymbolSummary, door: PageSummary, { pages }: Matches): Change {
  const present = pages.get(door);
  const isPassedOn = !was.holder && present?.reexportedUnseen.has(was.key);
  if (isPassedOn) return { ...about(was, door, 'moved'), before: door.name };
  return { ...about(was, door, 'removed', ['removed']), before: was.signature };
}

/** A move to another module, and the modules that stopped passing the symbol on. */
function changesOfPlace(
  was: SymbolSummary,
  is: SymbolSummary,
  door: PageSummary,
  { before, after }: Judge,
): Change[] {
  const isKept = (old: PageSummary): boolean =>
    after.doorsTo(is).some((present) => isSameImport(old, present));
  const lost = before.doorsTo(was).filter((old) => !isKept(old));
  const hasMoved = !isSameImport(was.page, is.page) && (was.page.isPublic || is.page.isPublic);
  const removals = lost
    .filter((old) => !hasMoved || old !== was.page)
    .map((old) => ({
      ...about(was, old, 'removed', ['removed']),
      file: old.file,
      line: 1,
      before: was.signature,
    }));
  if (!hasMoved) return removals;
  // Where a package has an entry point, its users are meant to import that.
  const isBehindEntryPoint = before.doorsTo(was).some((old) => old.isEntryPoint && isKept(old));
  const breaks: Break[] = lost.includes(was.page) && !isBehindEntryPoint ? ['importChanged'] : [];
  const label = was.page.name === is.page.name ? 'file' : 'name';
  return [
    ...removals,
    { ...about(is, door, 'moved', breaks), before: was.page[label], after: is.page[label], subject: is },
  ];
}

/** What no symbol tells: that a module is deprecated, that one with none is gone, or passes less on. */
function changesToModule(was: PageSummary, { pages }: Matches): Change[] {
  const is = pages.get(was);
  const { name, file } = is ?? was;
  const own = { module: name, moduleFile: file, name, fullName: name, kind: 'module', file, line: 1 };
  const removal = { change: 'removed', breaks: ['removed'] } satisfies Partial<Change>;
  if (!is) return was.symbols.length + was.reexported.size === 0 ? [{ ...own, ...removal }] : [];

  const offered = new Set([
    ...is.reexportedUnseen.keys(),
    ...[...is.symbols, ...is.reexported.keys()].map(({ key }) => key),
  ]);
  const isOnSite = (module: string): boolean =>
    [...is.reexported.keys()].some(({ page }) => page.name === module);
  const changes: Change[] = [...was.reexportedUnseen]
    .filter(([key, { name }]) => !offered.has(key) && !isOnSite(name))
    .map(([, { name, line }]) => ({ ...own, ...removal, name, fullName: name, kind: 're-export', line }));
  if (was.deprecated === undefined && is.deprecated !== undefined)
    changes.push({ ...own, change: 'deprecated', breaks: [], advice: is.deprecated, subject: is });
  return changes;
}

function breaksByArriving({ contract }: SymbolSummary): Break[] {
  if (contract.displacesDefault) return ['parameterAdded'];
  return contract.presence === 'required' ? ['memberRequired'] : [];
}

function about(
  symbol: SymbolSummary,
  door: PageSummary,
  change: Change['change'],
  breaks: Break[] = [],
): Change {
  const { name, kind, file, line } = symbol;
  return {
    change,
    breaks,
    module: door.name,
    moduleFile: door.file,
    name,
    fullName: fullNameOf(symbol),
    kind,
    file,
    line,
  };
}

function inListingOrder(a: Change, b: Change): number {
  return (
    compareText(a.module, b.module) ||
    compareText(a.moduleFile, b.moduleFile) ||
    changeKinds.indexOf(a.change) - changeKinds.indexOf(b.change) ||
    compareText(a.fullName, b.fullName)
  );
}
