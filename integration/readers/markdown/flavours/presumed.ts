import { basename, dirname, join, posix } from 'node:path';
import { ancestorsOf, isWithin, posixRelative, withoutExtension } from '../../../base/paths.ts';
import type { Origin } from '../../../model/origin.ts';
import type { Draft } from '../../../model/page.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { addressByFrontMatter, withoutNumbers } from './addresses.ts';
import type { Config } from './config/config.ts';
import { hintsOnFolders } from './hints.ts';

/** What generators call the folder whose pages they serve from `/`. */
const topNames = /^(docs?|content|pages)$/;

/**
 * A manual's config may be in another repository. Most generators serve a folder's pages from their top,
 * by `slug` if they have one, and many leave out the numbers that order them. So such links land too.
 */
export function presumedPlace(frontMatter: Config, context: ReadContext): Partial<Draft> {
  const { file, source } = context;
  const root = source.path === file.path ? dirname(file.path) : source.path;
  const path = withoutExtension(posixRelative(root, file.path));
  const [own, named] = [`/${withoutNumbers(path)}`, addressByFrontMatter(path, frontMatter)];
  const inner = ancestorsOf(dirname(file.path)).filter(
    (at) => topNames.test(basename(at)) && isWithin(root, at),
  );
  const tops = [...new Set([root, ...inner])];
  const origin: Origin = {
    site: root,
    root,
    addresses: [own, named],
    base: '/',
    readings: tops.map((top) => ['/', posix.join('/', posixRelative(root, top), '/')]),
    folders: [...tops, ...staticFoldersNear(inner)].map((folder) => ['/', folder]),
    isPresumed: true,
  };
  return {
    origin,
    redirects: named === `/${path}` ? [] : [named],
    sidebar: { folders: hintsOnFolders(root, '/', context) },
  };
}

/** A site's images are also served from `/`, out of a folder that stands beside its pages or beside their `src`. */
function staticFoldersNear(tops: string[]): string[] {
  const sites = new Set(tops.map((top) => dirname(top).replace(/[\\/]src$/, '')));
  return [...sites].flatMap((site) => [join(site, 'public'), join(site, 'static')]);
}
