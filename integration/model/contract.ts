import type { Page } from './page.ts';
import type { ApiSymbol } from './symbol.ts';
import type { Terms } from './terms.ts';

/** What a language tells docmoor so that it can judge which changes break callers. */
export interface Compatibility {
  /** `holders` are the symbols that hold a member, outermost first. */
  contractOf(symbol: ApiSymbol, holders: readonly ApiSymbol[]): Contract;
  /** Whether callers keep working although one type became another. Neither is a union, and they differ. */
  tolerates?(was: Terms, is: Terms, position: 'parameter' | 'result'): boolean;
  /** Equal for two files that the same import finds. By default it is the `importLine`, or the file's name. */
  importKey?(page: Page): string;
  /** Whether a module is the door to its package or folder, as one of standing `main` is. */
  isEntryPoint?(page: Page): boolean;
}

/**
 * What callers rely on in a symbol. Types are spelt so that two which mean the same are equal, with `|`
 * between the choices of a union. A type that only a compiler could tell is left out.
 */
export interface Contract {
  /** The ways in which it can be used, such as `call` or `type`. To lose one breaks. Absent if not known. */
  roles?: string[];
  generics?: Generic[];
  parameters?: ContractParameter[];
  /** Callers may pass arguments by name. */
  namesArguments?: boolean;
  /** What a routine gives, `void` if nothing, or the type of a value. */
  type?: Terms;
  /** Callers need not use what it gives. */
  isDiscardable?: boolean;
  /** The errors that it may raise, if it lists them. */
  raises?: string[];
  value?: Terms;
  isWritable?: boolean;
  /** What a type is made of, apart from the members that have contracts of their own. */
  definition?: Terms;
  /** The type is only another name for its definition. */
  isAlias?: boolean;
  /** The names of the types whose members it has too. */
  bases?: string[];
  /** For a member: whether those who make or extend its holder must supply it. */
  presence?: 'required' | 'optional';
  /** To add it takes away what callers had without it, as a class's first constructor may. */
  displacesDefault?: boolean;
  /** Only some callers may use it, as with a protected member. */
  isRestricted?: boolean;
  /** Another symbol's contract covers it, so its changes are not listed. */
  isImplied?: boolean;
}

export interface Generic {
  /** As it is spelt in the contract's types. */
  name: string;
  bound?: Terms;
  /** Callers need not give it. */
  isOptional?: boolean;
}

export interface ContractParameter {
  name?: string;
  type?: Terms;
  default?: Terms;
  /** It has a default, or may be left out for another reason. */
  isOptional?: boolean;
  /** It takes any number of arguments. */
  isRest?: boolean;
}
