import type { Element } from 'hast';
import type { Draft } from '../../../model/page.ts';
import { type Child, element, link } from '../../../model/tree.ts';
import type { Config } from './config/config.ts';
import { labelFromHtml, linkItem } from './navigation/item.ts';

/** Opens a page with the words and links of `hero` and `features`, which are often all that a home page has. */
export function addHero(draft: Draft, frontMatter: Config): void {
  const hero = frontMatter.at('hero');
  const lines = ['name', 'title', 'text', 'tagline'].flatMap((key) => wordsAt(hero, key) ?? []);
  const actions = hero.at('actions').items();
  const features = frontMatter.at('features').items();
  draft.body.children.unshift(
    ...lines.map((line) => element('p', {}, [line])),
    ...listOf(actions.map((action) => [linked(action, 'text')])),
    ...listOf(features.map(describe)),
  );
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
