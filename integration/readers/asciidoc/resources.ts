import { extname } from 'node:path';
import type { Reference } from '../../model/reference.ts';

export const asciidocExtensions = ['.adoc', '.asciidoc'];

/** As in Asciidoctor: `null` unsets for good, and with `false` or a final `@` the page may override. */
export type Attributes = Record<string, string | false | null>;

/** A target that names no file at all, such as one in an unknown Antora component. */
export interface Miss {
  reason: string;
  hint: string;
  /** It is only a note if Antora would have the target. */
  severity?: 'info';
}

export type Destination = Pick<Reference, 'target' | 'usage'>;

export interface Inclusion {
  path: string;
  /** The file exists only to be included, even if it is source code. */
  isFragment: boolean;
}

/** What the targets of one document mean. That differs between loose files and Antora's pages. */
export interface Resources {
  attributes: Attributes;
  /** The project's own build may define further attributes. */
  hasGeneratedAttributes?: boolean;
  /** Headings keep Asciidoctor's default ids beside the playbook's, as docmoor has published those. */
  keepsDefaultIds?: boolean;
  /** Whether an `xref` to an included file leads to its copy in this document, as in a book. */
  absorbsIncludes: boolean;
  /** `from` is the file that holds the directive. */
  include(target: string, from: string): Inclusion | Miss;
  xref(target: string, fragment: string | undefined, from: string): Destination | Miss;
  image(target: string, imagesdir: string): Destination | Miss;
  link(url: string): Destination | Miss;
}

export function isMiss(result: object): result is Miss {
  return 'reason' in result;
}

export function isAsciidoc(path: string): boolean {
  return asciidocExtensions.includes(extname(path).toLowerCase());
}

/** Whether a target is an address on the web, as opposed to a path or a resource id. */
export function isAddress(target: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:)?\/\/|^data:/i.test(target);
}

export function toAddress(url: string): Destination {
  return { target: { kind: 'url', url } };
}

export function toFile(path: string, fragment?: string): Destination {
  return { target: { kind: 'file', path, fragment } };
}

/** The files that an `xref` may mean. Asciidoctor hands over a target without its `.adoc`. */
export function spellingsOf(path: string): [string, ...string[]] {
  const stem = path.replace(/\.html$/, '');
  const upperCase = asciidocExtensions.map((extension) => extension.toUpperCase());
  const sources = [...asciidocExtensions, ...upperCase].map((extension) => stem + extension);
  return [/\.[a-z]\w*$/i.test(path) ? path : `${path}.adoc`, ...sources];
}
