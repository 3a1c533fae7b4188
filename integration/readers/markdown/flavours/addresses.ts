import { posix } from 'node:path';
import { splitNumber } from '../../../base/paths.ts';
import type { Config } from './config/config.ts';

/** `02-guide/1-setup` becomes `guide/setup`. */
export function withoutNumbers(path: string): string {
  return path
    .split('/')
    .map((name) => splitNumber(name).rest)
    .join('/');
}

/** `guide/README` becomes `guide/`. The path of any other page gets the ending. */
export function withEnding(path: string, ending: string): string {
  const folder = /^(.*\/)?(?:index|readme)$/i.exec(path);
  return folder ? (folder[1] ?? '') : path + ending;
}

/** A page's path without its numbers, where an `id` in its front matter replaces the file's name. */
export function idOf(path: string, frontMatter: Config): string {
  const plain = frontMatter.at('parse_number_prefixes').value === false ? path : withoutNumbers(path);
  return posix.join(posix.dirname(plain), frontMatter.text('id') ?? posix.basename(plain));
}

/** A `slug` starts at the page's folder, unless it starts with a slash. Without one, the page is at its id. */
export function addressByFrontMatter(path: string, frontMatter: Config): string {
  const [id, slug] = [`/${idOf(path, frontMatter)}`, frontMatter.text('slug')];
  if (slug === undefined) return id;
  return posix.join(slug.startsWith('/') ? '/' : posix.dirname(id), slug);
}
