import type { DeclarationReflection, Reflection, ReflectionSymbolId, TypeScript as ts } from 'typedoc';

/** What TypeDoc made of one module. It holds no type checker, so it can outlast the program that it came from. */
export interface Conversion {
  /** Named by its file's path. Absent if its comment hides it. */
  module?: DeclarationReflection;
  origins: Map<Reflection, Origin>;
  /** The home of each declaration that it asked about. It is out of date when one of them moves. */
  homes: Map<ts.Node, string | undefined>;
  /** The declarations whose types took too long. */
  stalled: ts.Node[];
  /** So many did that no type was worked out for the module. */
  isAsWritten?: boolean;
  /** Why TypeDoc gave up on the module. */
  failure?: string;
}

/** The source behind a reflection, which TypeDoc's model does not keep. */
export interface Origin {
  nodes: ts.Node[];
  /** What every conversion calls its symbol. */
  key?: string;
  /** It only stands for a symbol that another page lists. */
  isStandIn?: boolean;
  /** Its types were not worked out, and asking the checker for them would take too long. */
  isAsWritten?: boolean;
}

/** Unlike TypeDoc's own key, this is the same in every program that has the file. */
export function keyOfSymbol({ fileName, qualifiedName, pos }: ReflectionSymbolId): string {
  return `${fileName}\0${qualifiedName}\0${pos}`;
}

/** Whether a comment may keep its declaration out of the documentation. */
export function mayHide(comment: string): boolean {
  return /@(internal|hidden|ignore|private)\b/.test(comment);
}
