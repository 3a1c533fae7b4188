import { posix } from 'node:path';
import { encodePath } from '../../links/addresses.ts';
import { writeIdx } from '../../links/inventories/idx.ts';
import { listPage } from '../../links/inventories/list-site.ts';
import { listingPath, writeListing } from '../../links/inventories/listing.ts';
import { writeSphinx } from '../../links/inventories/sphinx.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { Publisher } from '../publisher.ts';

const sphinxPath = 'objects.inv';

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

const nimIndexes: Publisher = {
  serves: (path) => path.endsWith('.idx'),
  publish: (site) =>
    new Map(
      site.pages.map((page) => [
        idxPath(page, site),
        writeIdx(listPage(page, site), encodePath(site.addresses.outputPath(page.route))),
      ]),
    ),
};

/** `importdoc` takes a page to be in the same folder as its index file, whatever the file says. */
function idxPath({ route }: LinkedPage, { addresses }: LinkedSite): string {
  if (route === '') return 'index.idx';
  return addresses.namesFiles ? `${route}.idx` : `${route}/${posix.basename(route)}.idx`;
}

/** What lets `nim doc`, Sphinx and other docmoor sites link to this one. */
export const inventoryPublishers: Publisher[] = [wholeSite, nimIndexes];
