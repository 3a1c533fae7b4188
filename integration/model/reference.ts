import type { Span } from './source-file.ts';

/** A link as its author wrote it. Readers make references, and only the resolver follows them. */
export interface Reference {
  target: Target;
  /**
   * The target alone, without the syntax around it: what a finding marks and `--fix` rewrites.
   * It is empty if the target is not spelt out there, as when it comes from an attribute.
   */
  span: Span;
  /** An image or a download is a file to publish, not a page. */
  usage?: 'image' | 'download';
  /** It may be plain prose, so it is no finding when it names nothing. */
  optional?: boolean;
  /** Like `optional`, but it is a finding if it resembles a name, as a misspelt one would. */
  mayBeProse?: boolean;
  /** What stood around the link's text, to be shown again if it does not resolve. */
  delimiters?: [before: string, after: string];
}

export type Target = UrlTarget | FileTarget | NameTarget | TypeTarget;

/** `os.html#sleep,int`, `../setup.md#keys`, `#top`, `plan.png`, or an address on another site. */
export interface UrlTarget {
  kind: 'url';
  url: string;
}

/** A file that the reader worked out itself, such as that of an Antora resource id. */
export interface FileTarget {
  kind: 'file';
  /** Absolute. The file need not exist. */
  path: string;
  fragment?: string;
}

/** A concise reference: a heading, a label, a page's title or a symbol, such as `walkDir iterator`. */
export interface NameTarget {
  kind: 'name';
  name: string;
}

/** A name in a signature, which is a type unless it says more. It is sought in the module, then in its imports. */
export interface TypeTarget {
  kind: 'type';
  name: string;
  /** The import that qualifies it, by its `alias`. */
  module?: string;
  /** It may also be a constant, a variable or an enum's value. The values of `enum` are tried first. */
  value?: { enum?: string };
  /** It may also be a routine: one of these kinds, or one that takes these arguments. `null` is any type. */
  routine?: { kinds?: string[]; argumentTypes?: (string | null)[] };
  view?: View;
}

/** How a place in a module sees less, or other names, than the module as a whole. */
export interface View {
  /** The absolute path of the module whose names it sees, if that is another, as in a template's body. */
  from?: string;
  /** The names of the imports that are not in force here. */
  hiddenImports?: string[];
  /** The module's own symbol of this name is not in force here. */
  hidesOwn?: boolean;
  /** A default build skips this place, so it cannot tell which of two branches is meant. */
  skipped?: boolean;
}
