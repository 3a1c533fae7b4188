import type { TypeScript as ts } from 'typedoc';
import type { Compilation } from './compilation.ts';
import type { Item } from './items.ts';

const moduleTag = /@(?:module|packageDocumentation|file(?:overview)?)\b/;
const licence = /@(?:license|copyright|preserve|jsx\w*)\b|\bCopyright\b|SPDX-/;

/** The comment that describes a whole file: one that says so, or else one that no declaration owns. */
export function moduleComment(file: ts.SourceFile, { ts }: Compilation): ts.JSDoc | undefined {
  const [first = file.endOfFileToken] = file.statements;
  const comments = first.getChildren().filter(ts.isJSDoc);
  const declaresNothing =
    ts.isImportDeclaration(first) || ts.isExportDeclaration(first) || first === file.endOfFileToken;
  const unowned = declaresNothing ? comments : comments.slice(0, -1);
  return (
    comments.find((comment) => moduleTag.test(comment.getText())) ??
    unowned.find((comment) => !licence.test(comment.getText()))
  );
}

/** An item's own comment, or else that of its implementation. */
export function commentOf(item: Item, compilation: Compilation): ts.JSDoc | undefined {
  const { node, declarations, signature, kind } = item;
  const own = declarations.includes(node) ? ownComment(node, compilation) : undefined;
  if (own) return own;
  // The comment of another overload, or of the other half of an accessor, does not apply.
  const shared = declarations.filter((other) =>
    signature
      ? !compilation.ts.isFunctionLike(other) || (kind !== 'accessor' && 'body' in other && other.body)
      : other.kind === node.kind,
  );
  return [...shared, node].flatMap((each) => ownComment(each, compilation) ?? [])[0];
}

export function ownComment(node: ts.Node, compilation: Compilation): ts.JSDoc | undefined {
  const { getJSDocCommentsAndTags, isJSDoc, isSourceFile } = compilation.ts;
  if (isSourceFile(node)) return moduleComment(node, compilation);
  const comment = getJSDocCommentsAndTags(node).findLast(isJSDoc);
  const isOfFile =
    comment?.parent.pos === 0 && (moduleTag.test(comment.getText()) || licence.test(comment.getText()));
  return isOfFile ? undefined : comment;
}
