import type { Routine } from './declarations.ts';
import { statements, whenClauses } from './layout.ts';
import {
  find,
  isDoc,
  keyOf,
  type Report,
  routineKeywords,
  spanOf,
  stringValue,
  type Token,
  type Tokens,
} from './tokens.ts';

export type DocItem =
  | { is: 'comment'; token: Token }
  | { is: 'example'; colon: Token; body: Tokens; options: string | undefined }
  /** Says which `when` branch the items after it come from. */
  | { is: 'label'; text: string };

export function commentItem(token: Token): DocItem {
  return { is: 'comment', token };
}

function startsExample(token: Token | undefined): boolean {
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
 * What a routine says of itself, in source order. As for `nim doc`, a comment that follows code or
 * another comment is a note on the implementation. Unlike there, an example counts wherever it stands.
 */
export function routineDocs(routine: Routine, report: Report): DocItem[] {
  const items = routine.comments.map(commentItem);
  const list = statements(routine.body ?? []);
  let accepts: 'anything' | 'an example first' | 'examples' = 'anything';
  for (const [index, statement] of list.entries()) {
    const first = statement[0] as Token;
    const example = readExample(statement);
    if (example) {
      items.push(example);
      if (accepts !== 'examples') accepts = 'anything';
    } else if (!isDoc(first)) {
      if (items.length === 0 && index === 0) items.push(...commentOnCode(list));
      accepts = 'examples';
      if (routine.kind !== 'template' && routine.kind !== 'macro') reportBuriedExample(statement, report);
    } else if (accepts === 'anything') {
      items.push(commentItem(first));
      if (first.indent >= 0) accepts = 'an example first';
    }
  }
  return items;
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

function reportBuriedExample(statement: Tokens, report: Report): void {
  const buried = statement.find(startsExample);
  if (!buried) return;
  report({
    code: 'misplaced-documentation',
    message: 'This example is nested in the code of a routine, so it is not shown.',
    hint: 'Move it to the start of the body.',
    span: spanOf(buried),
  });
}
