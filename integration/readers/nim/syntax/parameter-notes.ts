import { readBindings } from './bindings.ts';
import { isDoc, routineKeywords, type Token, type Tokens } from './tokens.ts';

/** The doc comments of parameters that are declared together, as in `x, y: int ## The corner.` */
export interface ParameterNote {
  names: string[];
  comments: Token[];
}

/** A comment follows its parameter. If the list opens with one, then each comment on a line of its own precedes it. */
export function parameterNotes(list: Tokens): ParameterNote[] {
  if (!list.some(isDoc)) return [];
  const bindingOf = new Map(
    readBindings(list).flatMap((binding) => binding.names.map(({ token }) => [token, binding])),
  );
  const precedes = isDoc(list[0] as Token);
  const notes: ParameterNote[] = [];
  let waiting: Token[] = [];
  let previous: Token | undefined;
  for (const token of list) {
    const last = notes.at(-1);
    if (bindingOf.has(token)) {
      const joins = previous && token.indent < 0 && bindingOf.get(previous) === bindingOf.get(token);
      if (last && joins) last.names.push(token.text);
      else notes.push({ names: [token.text], comments: waiting });
      previous = token;
      waiting = [];
    } else if (isDoc(token)) (!last || (precedes && token.indent >= 0) ? waiting : last.comments).push(token);
  }
  notes.at(-1)?.comments.push(...waiting);
  return notes.filter(({ comments }) => comments.length > 0);
}

/** The notes in a routine type: `proc (event: Event ## What happened.)`. */
export function notesInType(type: Tokens): ParameterNote[] {
  return type.flatMap((token, index) =>
    routineKeywords.has(type[index - 1]?.text ?? '') ? parameterNotes(token.children) : [],
  );
}
