import { AsyncLocalStorage } from 'node:async_hooks';
import { type AbstractBlock, AbstractNode, Document, type Logger, Reader } from '@asciidoctor/core';

/** What Asciidoctor adds to every node as it loads, which its published types leave out. */
export interface Substitutor extends AbstractBlock {
  applySubs(text: string | string[], subs?: string[]): Promise<string | string[]>;
  subAttributes(text: string, options?: object): string;
}

export interface Hooks {
  logger: Logger;
  /** Wraps the inline substitutions of one text. Without `subs`, all the usual ones apply. */
  substitute(
    node: AbstractBlock,
    text: string,
    apply: (text: string) => Promise<string>,
    subs?: string[],
  ): Promise<string>;
  /** Wraps the expansion of the attribute references in one text. */
  expand(node: AbstractBlock, text: string, apply: () => string): string;
}

/**
 * Asciidoctor has no extension point for inline text, and some of its readers log straight to the
 * console. So a few methods of its classes are wrapped, once. The wrappers act only within
 * `withHooks`: for any other user of the library in the process, they change nothing.
 */
const active = new AsyncLocalStorage<Hooks>();
const installed = Symbol('docmoor hooks');

export function withHooks<T>(hooks: Hooks, work: () => Promise<T>): Promise<T> {
  if (!(installed in AbstractNode)) {
    Object.defineProperty(AbstractNode, installed, { value: true });
    wrapSubstitutions(AbstractNode.prototype as Substitutor);
    for (const { prototype } of [Reader, Document]) wrapLogger(prototype);
  }
  return active.run(hooks, work);
}

function wrapSubstitutions(prototype: Substitutor): void {
  const { applySubs, subAttributes } = prototype;
  prototype.applySubs = async function (text, subs) {
    const hooks = active.getStore();
    if (!hooks || subs?.every((name) => name === 'specialcharacters'))
      return applySubs.call(this, text, subs);
    const apply = async (part: string): Promise<string> => String(await applySubs.call(this, part, subs));
    if (!Array.isArray(text)) return hooks.substitute(this, text, apply, subs);
    return (await hooks.substitute(this, text.join('\n'), apply, subs)).split('\n');
  };
  prototype.subAttributes = function (text, options) {
    const apply = (): string => subAttributes.call(this, text, options);
    const hooks = active.getStore();
    return hooks ? hooks.expand(this, text, apply) : apply();
  };
}

function wrapLogger(prototype: object): void {
  const usual = Object.getOwnPropertyDescriptor(prototype, 'logger')?.get;
  Object.defineProperty(prototype, 'logger', {
    configurable: true,
    get(): unknown {
      return active.getStore()?.logger ?? usual?.call(this);
    },
  });
}
