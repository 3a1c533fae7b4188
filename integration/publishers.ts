import { textPublishers } from './exports/markdown/index.ts';
import { assets } from './site/files/assets.ts';
import { themePublishers } from './site/files/index.ts';
import { inventoryPublishers } from './site/files/inventories.ts';
import { redirects } from './site/files/redirects.ts';
import { oldAnchors } from './site/history/old-anchors.ts';
import { forEachLocale } from './site/locales/publishers.ts';
import type { Publisher } from './site/publisher.ts';
import { searchPublishers } from './site/search/index.ts';
import { versionAnchors } from './site/versions/releases.ts';

/** Everything that a site holds besides its pages. The Markdown copies are first, as a thread finishes them. */
export const publishers: Publisher[] = [
  ...textPublishers,
  ...searchPublishers.map(forEachLocale).map(unlessHostSearches),
  ...themePublishers,
  ...inventoryPublishers,
  assets,
  redirects,
  oldAnchors,
  versionAnchors,
];

function unlessHostSearches(publisher: Publisher): Publisher {
  return {
    ...publisher,
    publish: (site) => (site.settings.hostSearches ? new Map() : publisher.publish(site)),
  };
}
