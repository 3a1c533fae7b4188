import type { InventoryFormat } from '../../../model/inventory.ts';
import { groupOf } from '../symbols/anchors.ts';

/** The `.idx` files and the general index of `nim doc`. */
export const inventory: InventoryFormat = {
  extension: '.idx',
  siteFile: 'theindex.html',
  async read(text) {
    const isHtml = /^\s*<[!?a-z]/i.test(text);
    if (isHtml) return (await import('./theindex.ts')).readGeneralIndex(text);
    return (await import('./idx.ts')).readIdx(text);
  },
  write: async (document, link) => (await import('./idx.ts')).writeIdx(document, link),
  hasBareNames: true,
  groupOf,
};
