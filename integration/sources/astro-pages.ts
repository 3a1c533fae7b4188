import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import type { Host } from '../options/settings.ts';
import { statOf } from './disk.ts';

/** The routes of the Astro project's own pages, as far as their file names tell. */
export function ownRoutes({ astro }: Host): string[] {
  if (!astro || !statOf(astro.pagesDir)) return [];
  return readdirSync(astro.pagesDir, { recursive: true, encoding: 'utf8' })
    .map((name) => name.split(sep).join('/'))
    .filter((name) => /\.(astro|mdx?|html)$/.test(name) && !/(^|\/)_/.test(name))
    .map((name) => name.replace(/\.\w+$/, '').replace(/(^|\/)index$/, ''));
}
