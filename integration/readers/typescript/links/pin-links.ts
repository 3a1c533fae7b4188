import type { Element, Root } from 'hast';
import type { TypeScript as ts } from 'typedoc';
import { eachElement } from '../../../base/hast.ts';
import type { FileTarget } from '../../../model/reference.ts';
import type { Compilation } from '../compilation.ts';
import type { Item } from '../items.ts';
import { definitionOf, definitionsOf, targetOf } from '../targets.ts';
import { lookUp, type PlacedComment } from './look-up.ts';
import { type NamePath, parseNamePath, type Step } from './name-path.ts';

/**
 * Links each `{@link}` whose name is in scope to its own declaration, whatever else in the site has that
 * name. If that is not documented, like `Promise` or a parameter, the link becomes text. The resolver gets the rest.
 */
export function pinLinks(tree: Root, from: PlacedComment, compilation: Compilation): void {
  eachElement(tree, (node) => {
    const reference = node.data?.reference;
    if (reference?.target.kind !== 'name' || reference.delimiters) return;
    const { name } = reference.target;
    const path = parseNamePath(name);
    const symbol = path && lookUp(path, from, compilation);
    if (!symbol) return;
    const target = targetFor(symbol, path, from.checker, compilation);
    // A selector that fits nothing is a mistake, which the resolver reports.
    if (!target && definitionOf(symbol, from.checker, compilation)) return;
    if (target) reference.target = target;
    else Object.assign(node, { tagName: 'span', data: undefined });
    showPlainly(node, name, path);
  });
}

function targetFor(
  symbol: ts.Symbol,
  { steps }: NamePath,
  checker: ts.TypeChecker,
  compilation: Compilation,
): FileTarget | undefined {
  const item = selected(symbol, steps.at(-1), checker, compilation);
  if (item) return targetOf(item);
  const file = symbol.declarations?.find(compilation.ts.isSourceFile);
  const path = file && compilation.files.get(file)?.path;
  return path && compilation.itemIndex.itemsOf(path).length > 0 ? { kind: 'file', path } : undefined;
}

/** One name may be a type and a value, and a function may have overloads. */
export function selected(
  symbol: ts.Symbol,
  step: Step | undefined,
  checker: ts.TypeChecker,
  compilation: Compilation,
): Item | undefined {
  const { selector, overload } = step ?? {};
  const kind = selector === 'var' ? 'variable' : selector;
  const item = /^(class|interface|type|enum|function|namespace|variable)$/.test(kind ?? '')
    ? definitionsOf(symbol, checker, compilation).find((each) => each.kind === kind)
    : definitionOf(symbol, checker, compilation);
  return overload === undefined
    ? item
    : compilation.itemIndex.itemFor(item?.reflection.signatures?.[overload]);
}

/** A link with no text of its own shows `Pot.fill` for `@tea/pots#Pot.(fill:static)`. */
function showPlainly(link: Element, written: string, { module, steps }: NamePath): void {
  if (!module && !/[:"]/.test(written)) return;
  const [only] = link.children;
  const label = only?.type === 'element' ? only.children[0] : only;
  if (label?.type === 'text' && label.value === written)
    label.value = steps.map(({ name }) => name).join('.') || (module ?? written);
}
