import { stemOf } from '../base/paths.ts';
import { oneLine } from '../base/text.ts';
import type { Naming } from '../model/readers.ts';
import type { LinkedPage } from './linked.ts';

/** For languages that bring no naming of their own: `name`, `name()`, `Outer.name`, `module path`. */
export const plainNaming: Naming = {
  key: (name) => name,
  query(text) {
    const spelt = text.replaceAll('`', '').trim();
    const module = /^module\s+(\S+)$/.exec(spelt)?.[1];
    if (module) return { name: module, isModule: true };
    const names = spelt.replace(/\(\)$/, '').split('.');
    const name = names.pop();
    if (!name || /\s/.test(spelt) || names.includes('')) return undefined;
    return { name, qualifier: names.join('.') || undefined };
  },
};

/** Headings, labels and titles match whatever their case, spacing and code marks. */
export function textKey(text: string): string {
  return oneLine(text.replace(/[`\\]/g, '')).normalize().toLowerCase();
}

/** What qualifies a page's symbols: the `os` of `os.sleep`. */
export function moduleName(page: LinkedPage): string {
  return page.url ? page.title : stemOf(page.file.path);
}
