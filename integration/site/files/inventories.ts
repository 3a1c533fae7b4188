import { posix } from 'node:path';
import { encodePath } from '../../links/addresses.ts';
import { listPage } from '../../links/inventories/list-site.ts';
import { listingPath, writeListing } from '../../links/inventories/listing.ts';
import { sphinxPath, writeSphinx } from '../../links/inventories/sphinx.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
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
        const link = encodePath(site.addresses.outputPath(page.route));
        files.set(stemFor(page, site) + format.extension, await format.write(listPage(page, site), link));
      }
    }
    return files;
  },
};

/** Other tools seek a page in the same folder as its index file, so `os/index.html` gets `os/os`. */
function stemFor({ route }: LinkedPage, { addresses }: LinkedSite): string {
  if (route === '') return 'index';
  return addresses.namesFiles ? route : `${route}/${posix.basename(route)}`;
}

/** What lets other docmoor sites, Sphinx and each language's own tool link to this site. */
export const inventoryPublishers: Publisher[] = [wholeSite, eachPage];
