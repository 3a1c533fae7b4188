import type { Element } from 'hast';
import { Excerpt } from '../../../model/excerpt.ts';
import type { Draft } from '../../../model/page.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { type Child, element, link } from '../../../model/tree.ts';
import { readRawHtml } from '../../shared/raw-html.ts';
import { madeUp } from '../rewrite/edits.ts';
import type { Config } from './config/config.ts';
import { labelFromHtml, linkItem } from './navigation/item.ts';

/** Opens a page with the words and links of `banner`, `hero` and `features`, which are often all that a home page has. */
export function addHero(draft: Draft, frontMatter: Config, context: ReadContext): void {
  const hero = frontMatter.at('hero');
  const lines = ['name', 'title', 'text', 'tagline'].flatMap((key) => wordsAt(hero, key) ?? []);
  const actions = hero.at('actions').items();
  const features = frontMatter.at('features').items();
  draft.body.children.unshift(
    ...bannerOf(frontMatter.text('banner', 'content'), context),
    ...lines.map((line) => element('p', {}, [line])),
    ...listOf(actions.map((action) => [linked(action, 'text')])),
    ...listOf(features.map(describe)),
  );
}

/** Starlight's `banner` is HTML, and may hold links. */
function bannerOf(html: string | undefined, context: ReadContext): Element[] {
  if (!html) return [];
  const { file } = context;
  const start = file.text.indexOf(html);
  const piece =
    start < 0
      ? madeUp(html, file.span(Math.max(file.text.indexOf('banner'), 0)))
      : file.span(start, start + html.length);
  return [
    element('aside', { className: ['sidebar'] }, [
      element('p', {}, readRawHtml(new Excerpt(file, [piece]), context)),
    ]),
  ];
}

function describe(feature: Config): Child[] {
  const details = wordsAt(feature, 'details');
  return [element('strong', {}, [linked(feature, 'title')]), ...(details ? [element('br'), details] : [])];
}

function linked(item: Config, key: string): Child {
  const label = wordsAt(item, key) ?? '';
  const to = linkItem(item.at('link'), (url) => url).link;
  return to ? link(to, [label]) : label;
}

function wordsAt(item: Config, key: string): string | undefined {
  return labelFromHtml(item.text(key));
}

function listOf(items: Child[][]): Element[] {
  const entries = items.map((children) => element('li', {}, children));
  return entries.length > 0 ? [element('ul', {}, entries)] : [];
}
