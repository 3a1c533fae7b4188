import type { Element, Root } from 'hast';
import type { Code } from '../../../model/codes.ts';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { Span } from '../../../model/source-file.ts';
import { element } from '../../../model/tree.ts';
import { Footnotes } from './definitions/footnotes.ts';
import { Links } from './definitions/links.ts';
import { Outline } from './definitions/outline.ts';
import { Roles } from './definitions/roles.ts';
import { Substitutions } from './definitions/substitutions.ts';
import type { Dialect } from './dialect.ts';

/**
 * The state shared by a whole manual, or by all comments of a module. Inline text is read only in
 * `finish`, after all blocks, so a link or a substitution may be defined after its use.
 */
export class Document {
  readonly kind: 'manual' | 'module';
  readonly dialect: Dialect;
  readonly context: ReadContext;
  readonly outline = new Outline();
  readonly links = new Links();
  readonly footnotes = new Footnotes();
  readonly substitutions = new Substitutions();
  readonly roles: Roles;
  readonly #tasks: (() => void)[] = [];
  readonly #rawHtml = new Map<Element, Excerpt>();
  readonly #reported = new Set<string>();
  #words: Set<string> | undefined;

  constructor(kind: 'manual' | 'module', dialect: Dialect, context: ReadContext) {
    this.kind = kind;
    this.dialect = dialect;
    this.context = context;
    this.roles = new Roles(kind === 'module' ? 'nim' : 'literal');
  }

  /** Queues work for when all blocks have been read. Tasks run in the order that they came. */
  later(task: () => void): void {
    this.#tasks.push(task);
  }

  rawHtml(html: Excerpt, tagName: 'div' | 'span' = 'div'): Element {
    const holder = element(tagName);
    this.#rawHtml.set(holder, html);
    return holder;
  }

  /** The value that the source's options give to a name such as `nimversion`. */
  attribute(name: string): string | undefined {
    const { attributes } = this.context.source;
    return Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  }

  /** The words of the page's file, code and all, but for those that stand alone in brackets. */
  wordsOutsideBrackets(): Set<string> {
    this.#words ??= new Set(this.context.file.text.match(/\[[\p{L}\d_]+\]|[\p{L}\d_]+/gu));
    return this.#words;
  }

  /** Text that is included or substituted many times is still reported once. */
  warn(span: Span, message: string, hint: string, code: Code = 'bad-markup'): void {
    const key = `${span.file.path}:${span.start}:${message}`;
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    this.context.report({ code, message, hint, span });
  }

  /** Reports an exceeded limit once, since everything after that point would exceed it too. */
  reportLimit(span: Span, message: string, hint: string): void {
    if (this.#reported.has(message)) return;
    this.#reported.add(message);
    this.context.report({ code: 'limit-exceeded', message, hint, span });
  }

  async finish(trees: Root[]): Promise<void> {
    this.footnotes.number();
    for (const task of this.#tasks) task();
    this.outline.finish(trees, this.kind === 'manual');
    this.links.finish(this.outline.names());
    const spare = this.links.spareAnonymous();
    if (spare) {
      const message = 'There are more anonymous targets than anonymous links, which pair up in order.';
      this.warn(spare.span, message, 'Remove the target that has lost its link.');
    }
    if (this.#rawHtml.size === 0) return;
    const { readRawHtml } = await import('../../shared/raw-html.ts');
    for (const [holder, html] of this.#rawHtml) holder.children = readRawHtml(html, this.context);
  }
}
