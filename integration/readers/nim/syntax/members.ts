import { limits } from '../../../model/limits.ts';
import { readBinding, readBindings } from './bindings.ts';
import type { FieldChoice, Fields, TypePart } from './declarations.ts';
import { clauseOf, statements } from './layout.ts';
import { isDoc, isOperator, type Report, type Token, type Tokens, tooDeep } from './tokens.ts';

const branchKeywords = new Set(['when', 'of', 'elif', 'else']);

/** The indented body of an object or a tuple. */
export function readFields(body: Tokens, report: Report, depth = 0): TypePart[] {
  const parts: TypePart[] = [];
  if (body[0] && depth > limits.nesting) {
    report(tooDeep(body[0], 'Fields'));
    return parts;
  }
  for (const statement of statements(body)) {
    const first = statement[0] as Token;
    if (isDoc(first)) lastFields(parts)?.comments.push(first);
    else if (first.text === 'case') parts.push(readCase(statement, report, depth));
    else if (branchKeywords.has(first.text)) {
      if (first.text === 'when') parts.push({ is: 'choice', selector: undefined, branches: [] });
      const choice = parts.at(-1);
      if (choice?.is === 'choice') addBranch(choice, statement, report, depth);
    } else if (first.kind !== 'keyword') parts.push(fieldsOf(statement));
  }
  return parts;
}

function fieldsOf(line: Tokens): Fields {
  return { is: 'fields', binding: readBinding(line), comments: line.filter(isDoc) };
}

function lastFields(parts: TypePart[]): Fields | undefined {
  const last = parts.at(-1);
  if (last?.is !== 'choice') return last;
  const branch = last.branches.at(-1);
  return branch ? lastFields(branch.parts) : last.selector;
}

/** Reads a `case` and the branches indented under it. `readFields` adds those that are not indented. */
function readCase(statement: Tokens, report: Report, depth: number): FieldChoice {
  const found = statement.findIndex((token) => token.indent >= 0 && token.text === 'of');
  const end = found < 0 ? statement.length : found;
  const selector = fieldsOf(statement.slice(1, end));
  if (selector.binding.type.at(-1)?.text === ':') selector.binding.type = selector.binding.type.slice(0, -1);
  const choice: FieldChoice = { is: 'choice', selector, branches: [] };
  for (const branch of statements(statement.slice(end))) addBranch(choice, branch, report, depth);
  return choice;
}

function addBranch(choice: FieldChoice, statement: Tokens, report: Report, depth: number): void {
  const clause = clauseOf(statement);
  if (!clause) return;
  const parts = readFields(clause.body, report, depth + 1);
  // A branch is not a symbol, so its comment goes to its first field.
  const [opening] = clause.body;
  const [first] = parts;
  if (opening && isDoc(opening) && first?.is === 'fields') first.comments.unshift(opening);
  choice.branches.push({ clause, parts });
}

/** What stands in the brackets of `tuple[x, y: int]`. */
export function readTupleFields(list: Tokens): Fields[] {
  const fields = readBindings(list).map((binding): Fields => ({ is: 'fields', binding, comments: [] }));
  let owner = 0;
  for (const comment of list.filter(isDoc)) {
    while ((fields[owner + 1]?.binding.names[0]?.token.start ?? Infinity) < comment.start) owner++;
    fields[owner]?.comments.push(comment);
  }
  return fields;
}

/** Values are set apart by commas or by lines, and a comment belongs to the value before it. */
export function readEnumValues(body: Tokens): Fields[] {
  const values: Token[][] = [];
  let previous: Token | undefined;
  for (const token of body) {
    if (!isDoc(token) && token.text !== ',' && startsValue(token, previous)) values.push([]);
    if (token.text !== ',') values.at(-1)?.push(token);
    if (!isDoc(token)) previous = token;
  }
  return values.map(fieldsOf);
}

function startsValue(token: Token, previous: Token | undefined): boolean {
  if (!previous || previous.text === ',') return true;
  return token.indent >= 0 && token.kind !== 'group' && previous.text !== '=' && !isOperator(previous);
}
