import { encodePath } from '../../links/addresses.ts';
import { listPage } from '../../links/inventories/list-site.ts';
import { listingPath, writeListing } from '../../links/inventories/listing.ts';
import { sphinxPath } from '../../links/inventories/sphinx.ts';
import { writeSphinx } from '../../links/inventories/write-sphinx.ts';
import { routesOf } from '../../links/locales/translations.ts';
import { indexStemOf } from '../../links/outputs.ts';
import type { Publisher, SiteFiles } from '../publisher.ts';

const wholeSite: Publisher = {
  serves: (path) => path === listingPath || path === sphinxPath,
  publish(site) {
    const documents = site.pages.map((page) => listPage(page, site));
    return new Map<string, string | Uint8Array>([
      [listingPath, writeListing(documents)],
      [sphinxPath, writeSphinx(documents, site.settings.title)],
    ]);
  },
};

const eachPage: Publisher = {
  serves: (path, { settings }) =>
    settings.languages.some(({ inventory }) => inventory && path.endsWith(inventory.extension)),
  async publish(site) {
    const files: SiteFiles = new Map();
    for (const format of site.settings.languages.flatMap(({ inventory }) => inventory ?? [])) {
      for (const page of site.pages) {
        for (const route of routesOf(page)) {
          const link = encodePath(site.addresses.outputPath(route));
          files.set(
            indexStemOf(route, site.addresses) + format.extension,
            await format.write(listPage(page, site), link),
          );
        }
      }
    }
    return files;
  },
};

/** What lets other docmoor sites, Sphinx and each language's own tool link to this site. */
export const inventoryPublishers: Publisher[] = [wholeSite, eachPage];
