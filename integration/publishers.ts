import { inventoryPublishers } from './inventories/index.ts';
import { assets } from './outputs/assets.ts';
import type { Publisher } from './outputs/publisher.ts';
import { redirects } from './outputs/redirects.ts';
import { searchPublishers } from './outputs/search/index.ts';
import { textPublishers } from './outputs/text/index.ts';
import { themePublishers } from './outputs/theme/index.ts';

/** Everything that a site holds besides its pages. Search is first, as it goes on working on another core. */
export const publishers: Publisher[] = [
  ...searchPublishers,
  ...themePublishers,
  ...textPublishers,
  ...inventoryPublishers,
  assets,
  redirects,
];
