import { join, resolve } from 'node:path';
import { UserError } from '../base/errors.ts';
import { extensionOf } from '../base/paths.ts';
import { dataFolder } from '../links/addresses.ts';
import { canRunScript } from '../links/assets.ts';
import type { LinkedSite } from '../links/link-site.ts';

export interface Logo {
  /** Absolute. */
  file: string;
  /** In the built site. */
  path: string;
}

/** The icon that is drawn for a site that brings none. */
export const drawnIconPath = `${dataFolder}/icon.svg`;

export function logoOf({ settings, files }: LinkedSite): Logo | undefined {
  if (!settings.logo) return undefined;
  const file = resolve(settings.root, settings.logo);
  if (files.kindOf(file) !== 'file') {
    throw new UserError(
      `The logo ${settings.logo} is not a file of the project.`,
      "Paths are relative to the project's root.",
    );
  }
  if (!/^\.(avif|gif|ico|jpe?g|png|svg|webp)$/.test(extensionOf(file)) || canRunScript(file, files.tree)) {
    throw new UserError(
      `The logo ${settings.logo} is not a plain image.`,
      'Use a PNG, or an SVG with no script.',
    );
  }
  return { file, path: `${dataFolder}/logo${extensionOf(file)}` };
}

/** The favicon's path in the built site: the Astro project's own, or else the logo, or else a drawn one. */
export function iconPathOf(site: LinkedSite): string {
  const folder = site.settings.astro?.publicDir;
  const own = ['favicon.svg', 'favicon.png', 'favicon.ico'].find(
    (name) => folder && site.files.kindOf(join(folder, name)) === 'file',
  );
  return own ?? logoOf(site)?.path ?? drawnIconPath;
}
