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

/** A type in a signature. It is sought in the module, then in what the module imports. */
export interface TypeTarget {
  kind: 'type';
  name: string;
  /** The import that qualifies it, by its `alias`. */
  module?: string;
}
