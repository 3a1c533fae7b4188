import { dataFolder } from '../../links/addresses.ts';
import { assetPath } from '../../links/assets.ts';
import type { Publisher } from '../publisher.ts';

/** The images and downloads that pages link to. */
export const assets: Publisher = {
  serves: (path) => path.startsWith(`${dataFolder}/files/`),
  publish({ pages, navigation, files }) {
    const links = [...pages, ...navigation].flatMap((page) => [...page.links.values()]);
    const paths = new Set(links.flatMap(({ asset }) => asset ?? []));
    return new Map([...paths].map((path) => [assetPath(files.nameOf(path)), files.tree.bytes(path)]));
  },
};
