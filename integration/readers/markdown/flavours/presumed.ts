import { basename, dirname, posix } from 'node:path';
import { ancestorsOf, isWithin, posixRelative, withoutExtension } from '../../../base/paths.ts';
import type { Origin } from '../../../model/origin.ts';
import type { Draft } from '../../../model/page.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { addressByFrontMatter, withoutNumbers } from './addresses.ts';
import type { Config } from './config/config.ts';
import { hintsOnFolders } from './hints.ts';

/**
 * A manual's config may be in another repository. Most generators serve a folder's pages from their top,
 * by `slug` if they have one, and many leave out the numbers that order them. So such links land too.
 */
export function presumedPlace(frontMatter: Config, context: ReadContext): Partial<Draft> {
  const { file, source } = context;
  const root = source.path === file.path ? dirname(file.path) : source.path;
  const path = withoutExtension(posixRelative(root, file.path));
  const [own, named] = [`/${withoutNumbers(path)}`, addressByFrontMatter(path, frontMatter)];
  const docs = ancestorsOf(dirname(file.path)).find(
    (at) => /^docs?$/.test(basename(at)) && isWithin(root, at),
  );
  const tops = [...new Set([root, docs ?? root])];
  const origin: Origin = {
    site: root,
    root,
    addresses: [own, named],
    base: '/',
    readings: tops.map((top) => ['/', posix.join('/', posixRelative(root, top), '/')]),
    folders: tops.map((top) => ['/', top]),
    isPresumed: true,
  };
  return {
    origin,
    redirects: named === `/${path}` ? [] : [named],
    sidebar: { folders: hintsOnFolders(root, '/', context) },
  };
}
