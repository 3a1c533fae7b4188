import { limits } from '../../../model/limits.ts';
import type { Routine } from './declarations.ts';
import { clauseOf, isLaterBranch, statements, whenClauses } from './layout.ts';
import type { ParameterNote } from './parameter-notes.ts';
import {
  find,
  ignore,
  isDoc,
  keyOf,
  type Report,
  routineKeywords,
  show,
  spanOf,
  stringValue,
  type Token,
  type Tokens,
} from './tokens.ts';

export type DocItem =
  | { is: 'comment'; token: Token }
  | { is: 'example'; colon: Token; body: Tokens; options: string | undefined }
  | { is: 'parameters'; notes: ParameterNote[] }
  /** Says which `when` branch the items after it come from. */
  | { is: 'label'; text: string };

export function commentItem(token: Token): DocItem {
  return { is: 'comment', token };
}

export function commentsIn(item: DocItem): Token[] {
  if (item.is === 'parameters') return item.notes.flatMap(({ comments }) => comments);
  return item.is === 'comment' ? [item.token] : [];
}

/** Puts the notes on parameters after the text, and before the examples. */
export function withNotes(items: DocItem[], notes: ParameterNote[]): DocItem[] {
  if (notes.length === 0) return items;
  const example = items.findIndex(({ is }) => is === 'example');
  return items.toSpliced(example < 0 ? items.length : example, 0, { is: 'parameters', notes });
}

export function startsExample(token: Token | undefined): boolean {
  return token?.kind === 'name' && token.text.startsWith('runnable') && keyOf(token) === 'runnableexamples';
}

/** `runnableExamples("-r:off"): code`. */
export function readExample(statement: Tokens): DocItem | undefined {
  if (!startsExample(statement[0])) return undefined;
  const colonAt = find(statement, ':');
  const colon = statement[colonAt];
  if (!colon) return undefined;
  const argument = statement[1]?.children[0] ?? statement[1];
  const options = argument?.kind === 'string' ? stringValue(argument) : undefined;
  return { is: 'example', colon, body: statement.slice(colonAt + 1), options };
}

/**
 * A routine's comments and examples, in source order. As in `nim doc`, a comment after code or after
 * another comment is left out. Unlike in `nim doc`, an example that follows code is kept.
 */
export function routineDocs(routine: Routine, report: Report): DocItem[] {
  const list = statements(routine.body ?? []);
  const found = list.findIndex((statement) => !isDoc(statement[0] as Token) && !startsExample(statement[0]));
  const codeAt = found < 0 ? list.length : found;
  const items = routine.comments.map(commentItem).concat(openingDocs(list.slice(0, codeAt)));
  if (items.length === 0) items.push(...commentOnCode(list));
  // An example nested in a template or a macro documents the generated code, so it is not reported.
  const generates = routine.kind === 'template' || routine.kind === 'macro';
  if (routine.body?.some(startsExample))
    return items.concat(examplesIn(list.slice(codeAt), generates ? ignore : report, 0));
  return items;
}

function openingDocs(list: readonly Tokens[]): DocItem[] {
  const items: DocItem[] = [];
  let previous: Token | undefined;
  for (const statement of list) {
    const first = statement[0] as Token;
    const followsComment = previous && isDoc(previous) && previous.indent >= 0;
    const item = isDoc(first) ? !followsComment && commentItem(first) : readExample(statement);
    if (item) items.push(item);
    previous = first;
  }
  return items;
}

/** The examples in a routine's body and its `when` branches. One in any other block is reported. */
function examplesIn(list: readonly Tokens[], report: Report, depth: number): DocItem[] {
  return list.flatMap((statement) => {
    const example = readExample(statement);
    if (example) return example;
    const isBranch = statement[0]?.text === 'when' || isLaterBranch(statement[0]);
    const clause = isBranch && depth < limits.nesting ? clauseOf(statement) : undefined;
    if (!clause) reportBuriedExample(statement, report);
    if (!clause || show(clause.head) === 'false') return [];
    return examplesIn(statements(clause.body), report, depth + 1);
  });
}

const blockKeywords = new Set([
  ...routineKeywords,
  ...'if case for while try block static defer type const let var'.split(' '),
]);

/** `proc one*: int = 1 ## The text`, or a body that is one `when` whose branches open with the text. */
function commentOnCode(list: Tokens[]): DocItem[] {
  const statement = list[0] ?? [];
  const opening = statement[0]?.text ?? '';
  if (opening === 'when') {
    const clauses = whenClauses(list, 0);
    const comment = clauses.map(({ body }) => body[0]).find((token) => token && isDoc(token));
    return comment && clauses.length === list.length ? [commentItem(comment)] : [];
  }
  const last = statement.at(-1);
  const isInline = statement[0]?.indent === -1;
  const isSimple = !blockKeywords.has(opening) && find(statement, ':') === statement.length;
  return last && isDoc(last) && (isInline || isSimple) ? [commentItem(last)] : [];
}

export function reportBuriedExample(statement: Tokens, report: Report): void {
  const buried = statement.find(startsExample);
  if (!buried) return;
  report({
    code: 'misplaced-documentation',
    message: 'This example is nested in code, so it is not shown.',
    hint: 'Move it to the start of a routine, or to the top level.',
    span: spanOf(buried),
  });
}
