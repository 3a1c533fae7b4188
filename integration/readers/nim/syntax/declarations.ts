import type { Span } from '../../../model/source-file.ts';
import type { Binding, DeclaredName } from './bindings.ts';
import type { Clause } from './layout.ts';
import type { ParameterNote } from './parameter-notes.ts';
import type { Token, Tokens } from './tokens.ts';

export type Declaration = Routine | TypeDefinition | Value;

interface Declared {
  /** Its `pragmas` are those of the whole declaration. */
  name: DeclaredName;
  /** The keyword that declares it. */
  kind: string;
  extent: Span;
}

export interface Routine extends Declared {
  is: 'routine';
  generics: Binding[];
  parameters: Binding[];
  /** The comments on its generic and ordinary parameters. */
  notes: ParameterNote[];
  result: Tokens;
  /** A doc comment that stands before the body, or in place of one. */
  comments: Token[];
  /** A forward declaration has none, and neither has a routine that is imported from C. */
  body: Tokens | undefined;
}

export interface Value extends Declared {
  is: 'value';
  type: Tokens;
  value: Tokens;
  comments: Token[];
}

export interface TypeDefinition extends Declared {
  is: 'type';
  generics: Binding[];
  /** What follows the `=`, up to the fields or values: `ref object of Base`. */
  head: Tokens;
  form: 'object' | 'enum' | 'tuple' | 'concept' | undefined;
  parts: TypePart[];
  /** A concept's body. */
  requirements: Tokens;
  comments: Token[];
}

export type TypePart = Fields | FieldChoice;

/** One line of an object or a tuple, or one value of an enum. */
export interface Fields {
  is: 'fields';
  binding: Binding;
  comments: Token[];
}

/** A `when` among fields, or a `case` with the field that it depends on. */
export interface FieldChoice {
  is: 'choice';
  selector: Fields | undefined;
  branches: { clause: Clause; parts: TypePart[] }[];
}
