import { forEachLocale } from '../locales/publishers.ts';
import type { Publisher } from '../publisher.ts';
import { images } from './images.ts';
import { previews } from './previews.ts';
import { sitemap } from './sitemap.ts';

/** The files that the layout and its scripts refer to. */
export const themePublishers: Publisher[] = [images, forEachLocale(previews), sitemap];
