import type { SymbolSection } from '../../model/symbol.ts';

/** The word for each of TypeDoc's kinds of declaration and signature that is listed. */
export const kindNames = {
  Namespace: 'namespace',
  Module: 'namespace',
  Enum: 'enum',
  EnumMember: 'enum member',
  Variable: 'variable',
  Function: 'function',
  Class: 'class',
  Interface: 'interface',
  Constructor: 'constructor',
  Property: 'property',
  Method: 'method',
  Accessor: 'accessor',
  TypeAlias: 'type',
  Reference: 'alias',
  CallSignature: 'call signature',
  ConstructorSignature: 'construct signature',
  IndexSignature: 'index signature',
} as const;

export type Kind = (typeof kindNames)[keyof typeof kindNames];

const sectionTitles = new Map<Kind, string>([
  ['function', 'Functions'],
  ['class', 'Classes'],
  ['interface', 'Interfaces'],
  ['type', 'Types'],
  ['enum', 'Enums'],
  ['variable', 'Variables'],
  ['namespace', 'Namespaces'],
  ['alias', 'Aliases'],
]);

export function sectionOf(kind: Kind): SymbolSection | undefined {
  const title = sectionTitles.get(kind);
  if (!title) return undefined;
  // No identifier has a hyphen, so this anchor cannot clash with a symbol's.
  return { title, anchor: `all-${title.toLowerCase()}`, rank: [...sectionTitles.keys()].indexOf(kind) };
}

export function isTypeKind(kind: Kind): boolean {
  return ['class', 'interface', 'type', 'enum'].includes(kind);
}
