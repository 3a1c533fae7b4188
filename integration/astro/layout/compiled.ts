import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digest } from '../../base/digest.ts';
import { attempt } from '../../base/errors.ts';
import { filesUnder } from '../../base/files.ts';
import { shipped } from '../package-files.ts';

const folder = fileURLToPath(new URL('../../../dist/layout', import.meta.url));

/** docmoor's layout as Astro compiled it for the package. It is the same for every project that has no config. */
export const compiledLayout = {
  folder,
  /** The module that lays out an entry. */
  server: join(folder, 'server/entry.mjs'),
  /** The styles and scripts, with which a site starts. */
  client: join(folder, 'client'),
  /** Holds the digest of what it was made from. */
  stamp: join(folder, 'made-from.txt'),
};

/** False once a component has been edited or patched, as the change would not show. */
export function isLayoutCurrent(): boolean {
  return attempt(() => readFileSync(compiledLayout.stamp, 'utf8')) === digestOfSources();
}

export function digestOfSources(): string {
  // The portal's content config is not in the package.
  const names = filesUnder(shipped('')).filter(
    (name) => /\.([jt]s|astro|css)$/.test(name) && name !== 'content.config.ts',
  );
  return digest(names.map((name) => readFileSync(shipped(name), 'latin1')));
}
