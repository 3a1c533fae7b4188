import { posix } from 'node:path';
import type { TypeScript as ts } from 'typedoc';
import type { Compilation } from '../compilation.ts';
import { moduleComment } from '../find-comment.ts';
import { aliased, propertyOf } from '../targets.ts';
import type { NamePath, Step } from './name-path.ts';

/** A comment, with the checker of a program that holds its file. */
export interface PlacedComment {
  comment: ts.JSDoc;
  checker: ts.TypeChecker;
}

/** Follows a name path as the compiler sees things from a comment, through imports and inheritance. */
export function lookUp(
  { module, steps }: NamePath,
  from: PlacedComment,
  compilation: Compilation,
): ts.Symbol | undefined {
  if (module) return inModule(module, steps, compilation);
  const [first, ...rest] = steps;
  if (!first) return undefined;
  const { checker, comment } = from;
  const { SymbolFlags } = compilation.ts;
  const anything = SymbolFlags.Value | SymbolFlags.Type | SymbolFlags.Namespace | SymbolFlags.Alias;
  const named = checker.resolveName(first.name, comment.parent, anything, false);
  const inScope = named && follow(named, rest, checker, compilation);
  const member = holdersOf(from, compilation)
    .map((holder) => follow(holder, [{ ...first, mark: first.mark || '#' }, ...rest], checker, compilation))
    .find(Boolean);
  // A sibling member is nearer than a global of its name, such as the browser's `close`. But a comment
  // on the member `fetch` that links to `fetch` means the global.
  const isGlobal = !named?.declarations?.some((node) => node.getSourceFile() === comment.getSourceFile());
  const isItself = member?.declarations?.some((node) => node === comment.parent);
  const found = first.mark || (isGlobal && !isItself) ? (member ?? inScope) : (inScope ?? member);
  // `pots#Pot` may also start with a package.
  return found ?? (rest[0]?.mark === '#' ? inModule(first.name, rest, compilation) : undefined);
}

/** The declarations that hold a comment, from its own outwards. */
function holdersOf({ comment, checker }: PlacedComment, { ts }: Compilation): ts.Symbol[] {
  const holders: ts.Symbol[] = [];
  for (let node: ts.Node = comment.parent; node.parent; node = node.parent) {
    const hasMembers = [
      ts.isClassLike,
      ts.isInterfaceDeclaration,
      ts.isEnumDeclaration,
      ts.isTypeAliasDeclaration,
    ];
    const name = hasMembers.some((is) => is(node))
      ? ts.getNameOfDeclaration(node as ts.Declaration)
      : undefined;
    const symbol = name && checker.getSymbolAtLocation(name);
    if (symbol) holders.push(symbol);
  }
  return holders;
}

function inModule(name: string, steps: Step[], compilation: Compilation): ts.Symbol | undefined {
  const { entryPoints, workspace } = compilation;
  const ofPackage = entryPoints.get(workspace.resolve(name)?.path ?? '');
  const namesakes = [...entryPoints.values()].filter(({ sourceFile }) =>
    isCalled(name, sourceFile, compilation),
  );
  const entryPoint = ofPackage ?? (namesakes.length === 1 ? namesakes[0] : undefined);
  if (!entryPoint) return undefined;
  const checker = entryPoint.program.getTypeChecker();
  const module = checker.getSymbolAtLocation(entryPoint.sourceFile);
  return module && follow(module, steps, checker, compilation);
}

/** A module answers to its `@module` tag, and to the end of its path. */
function isCalled(name: string, file: ts.SourceFile, compilation: Compilation): boolean {
  const tag = /@module[ \t]+(\S+)/.exec(moduleComment(file, compilation)?.getText() ?? '')?.[1];
  return tag === name || file.fileName.replace(/(\/index)?(\.d)?\.\w+$/, '').endsWith(posix.join('/', name));
}

function follow(
  start: ts.Symbol,
  steps: Step[],
  checker: ts.TypeChecker,
  { ts }: Compilation,
): ts.Symbol | undefined {
  let symbol: ts.Symbol | undefined = aliased(start, checker, ts);
  for (const step of steps) {
    const member: ts.Symbol | undefined = symbol && memberOf(symbol, step, checker, ts);
    symbol = member && aliased(member, checker, ts);
  }
  return symbol;
}

function memberOf(
  owner: ts.Symbol,
  step: Step,
  checker: ts.TypeChecker,
  compiler: typeof ts,
): ts.Symbol | undefined {
  const { name, mark, selector } = step;
  if (name === 'constructor') return owner.members?.get(compiler.InternalSymbolName.Constructor) ?? owner;
  const isModule = owner.flags & compiler.SymbolFlags.Module;
  const ofValue =
    (isModule ? checker.tryGetMemberInModuleExports(name, owner) : undefined) ??
    // Unlike a lookup by name, the list lacks what every function has, such as `name` and `length`.
    checker
      .getTypeOfSymbol(owner)
      .getProperties()
      .find((property) => property.name === name);
  const ofInstance = propertyOf(checker.getDeclaredTypeOfSymbol(owner), name, checker);
  if (selector === 'static') return ofValue;
  if (selector === 'instance') return ofInstance;
  return mark === '#' ? (ofInstance ?? ofValue) : (ofValue ?? ofInstance);
}
