/** A node of the compiler's tree. One that is not in the source has 0 for both offsets. */
export interface Syntax {
  name: string;
  start: number;
  end: number;
  args: (Syntax | string)[];
}

export interface ParseError {
  message: string;
  start: number;
  end: number;
}

export interface ParseRequest {
  source: string;
  /** Go on after an error. */
  recover: boolean;
}

export interface ParseResult {
  /** After an error, what the compiler could recover. */
  program?: Syntax;
  errors: ParseError[];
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

/** The compiler names each type parameter's node after the parameter, and adds one of its own, `$`. */
export function typeParametersOf(node: Syntax): Syntax[] {
  const nodes = typeParameterArguments(node).filter((arg) => typeof arg !== 'string');
  return nodes.filter(({ name }) => !name.startsWith('$'));
}

function typeParameterArguments(node: Syntax): Syntax['args'] {
  const { name, args } = node;
  switch (name) {
    case 'FuncE':
      return args.slice(3, parametersIndex(node));
    case 'ClassD':
      return args.slice(args.indexOf(child(node, 'ID') ?? '') + 1, parametersIndex(node));
    case 'FuncT':
      return args.slice(1, -2);
    case 'TypD':
    case 'TypF':
      return args.slice(1, -1);
    default:
      return [];
  }
}

/** The pattern of a function's or a class's parameters, and its result type if that is written. */
export function headerOf(node: Syntax): { parameters?: Syntax; result?: Syntax } {
  const index = parametersIndex(node);
  return { parameters: childAt(node, index), result: childAt(node, index + 1) };
}

/** A function's `args` end in parameters, result and two more. A class's do too, before its fields. */
function parametersIndex(node: Syntax): number {
  return node.args.findLastIndex((arg) => typeof arg === 'string' || arg.name !== 'DecField') - 3;
}
