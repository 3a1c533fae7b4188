import { closest } from 'fastest-levenshtein';
import { UserError } from '../../base/errors.ts';
import { baseOf, scriptOf, tagOf } from '../../base/languages.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { Locale } from '../../model/locale.ts';
import type { Options, WordOptions } from '../../options/options.ts';
import type { Site } from '../site.ts';
import { english, type Words } from '../words.ts';

/** By language. All are model-translated. */
const tables = new Map<string, () => Promise<{ default: Words }>>([
  ['de', () => import('./de.ts')],
  ['es', () => import('./es.ts')],
  ['fr', () => import('./fr.ts')],
  ['ja', () => import('./ja.ts')],
  ['ru', () => import('./ru.ts')],
  ['zh', () => import('./zh.ts')],
]);

export async function wordsOfSite({
  settings,
  translations,
}: LinkedSite): Promise<Pick<Site, 'words' | 'wordsByLocale'>> {
  for (const [lang, own] of Object.entries(settings.words ?? {})) refuseMistakes(lang, own);
  const wordsByLocale = new Map<Locale, Words>();
  for (const locale of translations.locales)
    wordsByLocale.set(locale, await wordsIn(locale.lang, settings.words, locale.labels));
  const [main] = wordsByLocale.values();
  return { words: main ?? (await wordsIn(settings.lang, settings.words)), wordsByLocale };
}

/** The site with the words of a page's own language. */
export function speakingAs({ localised }: LinkedPage, site: Site): Site {
  const words = localised && site.wordsByLocale.get(localised.locale);
  return words && words !== site.words ? { ...site, words } : site;
}

/** The project's words for `pt-BR`, over those for `pt`, over docmoor's own, over the English ones. */
async function wordsIn(lang: string, given: Options['words'] = {}, labels?: Words['labels']): Promise<Words> {
  const base = baseOf(lang);
  // The Chinese table is in simplified characters.
  const table = base === 'zh' && scriptOf(lang) !== 'Hans' ? undefined : await tables.get(base)?.();
  const own = [...new Set([base, tagOf(lang)])].flatMap((tag) =>
    Object.entries(given).flatMap(([name, words]) => (tagOf(name) === tag ? (words as Partial<Words>) : [])),
  );
  const layers = [table?.default ?? {}, { labels }, ...own];
  const locale = table || own.length > 0 ? (tagOf(lang) ?? english.locale) : english.locale;
  return Object.assign({ ...english }, ...layers, {
    locale,
    labels: Object.assign({}, ...layers.map((layer) => layer.labels)),
  });
}

function refuseMistakes(lang: string, words: WordOptions): void {
  const keys = [...Object.keys(english).filter((key) => key !== 'locale'), 'labels'];
  const refuse = (key: string, message: string, hint: string): never => {
    throw new UserError(`docmoor's options are not valid.\n  words.${lang}.${key}: ${message}`, hint);
  };
  for (const [key, value] of Object.entries(words)) {
    if (!keys.includes(key)) refuse(key, 'There is no such phrase.', `Did you mean "${closest(key, keys)}"?`);
    if (key === 'labels') {
      if (typeof value === 'string')
        refuse(key, 'Expected an object.', "For example: { Example: 'Beispiel' }.");
    } else if (typeof value !== 'string') {
      if (typeof english[key as keyof Words] === 'string')
        refuse(key, 'Expected a string.', 'It has no plural.');
      if (!value.other) refuse(key, 'The form `other` is missing.', 'Every language has that form.');
    }
  }
}
