/** A node of the compiler's tree, with offsets. One that the compiler made up has no extent. */
export interface Syntax {
  name: string;
  start: number;
  end: number;
  args: (Syntax | string)[];
}

export interface SyntaxFault {
  message: string;
  start: number;
  end: number;
}

export interface ParseResult {
  /** After a fault, what the compiler could recover. */
  program?: Syntax;
  faults: SyntaxFault[];
}

export function childrenOf(node: Syntax | undefined): Syntax[] {
  return node?.args.filter((arg) => typeof arg !== 'string') ?? [];
}

export function childAt(node: Syntax | undefined, index: number): Syntax | undefined {
  const arg = node?.args.at(index);
  return typeof arg === 'string' ? undefined : arg;
}

/** The first child of a kind. */
export function child(node: Syntax | undefined, name: string): Syntax | undefined {
  return childrenOf(node).find((candidate) => candidate.name === name);
}

/** The word that a node starts with: the name in an `ID`, or the sort of an object. */
export function wordOf(node: Syntax | undefined): string {
  const [word] = node?.args ?? [];
  return typeof word === 'string' ? word : '';
}

/** The `ID`s of a path such as `Types.Pure.List`, from left to right. */
export function idsOfPath(type: Syntax): Syntax[] {
  const ids: Syntax[] = [];
  for (let path = childAt(type, 0); path; path = path.name === 'DotH' ? childAt(path, 0) : undefined) {
    const id = child(path, 'ID');
    if (id) ids.unshift(id);
  }
  return ids;
}

/** Where a node's type parameters end: this many arguments follow them. */
const afterTypeParameters = new Map([
  ['FuncE', 4],
  ['FuncT', 2],
  ['TypD', 1],
  ['TypF', 1],
]);

/** The compiler names each type parameter's node after the parameter, and adds one of its own, `$`. */
export function typeParametersOf(node: Syntax): Syntax[] {
  const end =
    node.name === 'ClassD'
      ? parametersIndex(node)
      : node.args.length - (afterTypeParameters.get(node.name) ?? node.args.length);
  const start =
    node.name === 'FuncE'
      ? 3
      : node.args.findIndex((arg) => typeof arg !== 'string' && arg.name === 'ID') + 1;
  const candidates = node.args.slice(node.name === 'FuncT' ? 1 : start, end);
  return candidates.filter((arg) => typeof arg !== 'string').filter(({ name }) => !name.startsWith('$'));
}

/** The pattern of a function's or a class's parameters, and its result type if that is written. */
export function headerOf(node: Syntax): { parameters?: Syntax; result?: Syntax } {
  const index = parametersIndex(node);
  return { parameters: childAt(node, index), result: childAt(node, index + 1) };
}

/** A function ends in parameters, result, sugar and body. A class has its sort and its self, then fields. */
function parametersIndex(node: Syntax): number {
  return node.args.findLastIndex((arg) => typeof arg === 'string' || arg.name !== 'DecField') - 3;
}
