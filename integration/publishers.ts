import { assets } from './outputs/assets.ts';
import type { Publisher } from './outputs/publisher.ts';
import { redirects } from './outputs/redirects.ts';

/** Everything that a site holds besides its pages. */
export const publishers: Publisher[] = [assets, redirects];
