import type { TypeScript as ts } from 'typedoc';
import type { Item } from './outline.ts';
import type { Project } from './project.ts';

const moduleTag = /@(?:module|packageDocumentation|file(?:overview)?)\b/;
const licence = /@(?:license|copyright|preserve|jsx\w*)\b|\bCopyright\b|SPDX-/;

/** The comment that describes a whole file: one that says so, or else one that no declaration owns. */
export function moduleComment(file: ts.SourceFile, { ts }: Project): ts.JSDoc | undefined {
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

/** An item's own comment, or else that of its implementation, or of the member that it overrides. */
export function commentOf(item: Item, project: Project, seen = new Set<Item>()): Described | undefined {
  const { node, declarations, reflection, signature, kind } = item;
  // Other overloads, and the other half of an accessor, speak only for themselves.
  const shared = declarations.filter((other) =>
    signature
      ? !project.ts.isFunctionLike(other) || (kind !== 'accessor' && 'body' in other && other.body)
      : other.kind === node.kind,
  );
  const nodes = declarations.includes(node) ? [node, ...shared] : [...shared, node];
  const [comment] = nodes.flatMap((each) => ownComment(each, project) ?? []);
  if (comment && !/@inheritDoc\s*(?:\}|\*|$)/im.test(comment.getText())) return { comment, item };

  const inherited = [signature, reflection].flatMap(
    (each) => each?.overwrites ?? each?.implementationOf ?? [],
  );
  const [base] = inherited.flatMap((type) => project.outline.itemFor(type.reflection) ?? []);
  const fromBase = base && !seen.has(base) ? commentOf(base, project, seen.add(item)) : undefined;
  return fromBase ?? (comment && { comment, item });
}

/** A comment, and the item that it was written for. */
export interface Described {
  comment: ts.JSDoc;
  item: Item;
}

function ownComment(node: ts.Node, project: Project): ts.JSDoc | undefined {
  const { getJSDocCommentsAndTags, isJSDoc, isSourceFile } = project.ts;
  if (isSourceFile(node)) return moduleComment(node, project);
  const comment = getJSDocCommentsAndTags(node).findLast(isJSDoc);
  const isOfFile =
    comment?.parent.pos === 0 && (moduleTag.test(comment.getText()) || licence.test(comment.getText()));
  return isOfFile ? undefined : comment;
}
