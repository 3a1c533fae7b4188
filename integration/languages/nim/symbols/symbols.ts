import type { ApiSymbol } from '../../../model/symbol.ts';
import { type Entry, entriesOf } from '../module/entries.ts';
import type { Outline, Placed } from '../module/outline.ts';
import { commentItem, routineDocs } from '../syntax/documentation.ts';
import { keyOf, nameOf, type Report, spanOf } from '../syntax/tokens.ts';
import { anchorsOf } from './anchors.ts';
import { badgesOf } from './badges.ts';
import type { Comments } from './comments.ts';
import { membersOf, privateFields } from './members.ts';
import { sectionOf } from './sections.ts';
import { shapeOf } from './shape.ts';
import { signatureOf } from './signatures.ts';
import { conditionsOf, mergeDocs, type Variant } from './variants.ts';

export function symbolsOf(outline: Outline, comments: Comments, report: Report): ApiSymbol[] {
  const entries = entriesOf(outline);
  const anchors = anchorsOf(entries);
  const hidden = privateTypes(outline, entries);
  const isLinkable = (key: string): boolean => !hidden.has(key);
  return entries.map((entry) => {
    const { main, all } = entry;
    const { name, kind, extent, is } = main.declaration;
    const { anchor = '', aliases, groupAnchor } = anchors.get(entry) ?? {};
    const members = membersOf(entry, anchor, comments, isLinkable);
    return {
      name: nameOf(name.token),
      kind,
      isType: is === 'type',
      anchor,
      aliases,
      groupAnchor,
      section: sectionOf(kind),
      span: spanOf(name.token),
      extent,
      signature: signatureOf(main, isLinkable),
      shape: shapeOf(main),
      docs: comments.treeFor(mergeDocs(all.map((placed) => variantOf(placed, report)))),
      members: members.length > 0 ? members : undefined,
      conditions: conditionsOf(all),
      ...badgesOf([...name.pragmas, ...main.pragmas]),
    };
  });
}

function variantOf({ declaration, path }: Placed, report: Report): Variant {
  const docs =
    declaration.is === 'routine' ? routineDocs(declaration, report) : declaration.comments.map(commentItem);
  return { path, docs };
}

/** A link from one of these would lead to another module's type of the same name. */
function privateTypes({ declarations }: Outline, entries: readonly Entry[]): Set<string> {
  const types = declarations.filter(({ declaration }) => declaration.is === 'type');
  const keys = new Set(types.map(({ declaration }) => keyOf(declaration.name.token)));
  for (const { main } of entries) keys.delete(keyOf(main.declaration.name.token));
  return keys;
}

/** The names that are declared, at the top level or as a field of a public type, and that no symbol has. */
export function privateNamesOf({ declarations }: Outline, publicNames: readonly string[]): string[] {
  const names = new Set(
    declarations.flatMap(({ declaration }) => {
      const isObject =
        declaration.is === 'type' && declaration.form === 'object' && declaration.name.exported;
      return [nameOf(declaration.name.token), ...(isObject ? privateFields(declaration.parts) : [])];
    }),
  );
  for (const name of publicNames) names.delete(name);
  return [...names];
}
