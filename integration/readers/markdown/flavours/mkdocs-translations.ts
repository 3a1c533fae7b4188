/** The static-i18n plugin of MkDocs, which keeps a translation in `fr/care.md` or in `care.fr.md`. */
import { dirname, resolve } from 'node:path';
import { withoutExtension } from '../../../base/paths.ts';
import type { LocaleHints, TranslationHints } from '../../../model/locale.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { Config } from './config/config.ts';
import type { Manual, ManualEdition } from './flavour.ts';
import { localeAt } from './translations.ts';

/** The languages that have a folder each. The default one is served at the top. */
export function translationsOf({ root, config }: Manual): ManualEdition[] {
  const plugin = config.at('plugins').find('i18n');
  if (plugin?.text('docs_structure') !== 'folder') return [];
  const editions = plugin
    .at('languages')
    .items()
    .map((language) => {
      const locale = language.text('locale') ?? '';
      return {
        folder: resolve(root, locale),
        prefix: `/${locale}/`,
        label: language.text('name') ?? locale,
        config: language,
        locale: hintsOn(language),
      };
    });
  const original = editions.find((edition) => edition.config.at('default').value === true);
  if (!original) return [];
  const fallback = { ...original, prefix: '/', label: undefined, locale: undefined };
  return [
    fallback,
    ...editions.filter((other) => other !== original).map((other) => ({ ...other, fallback })),
  ];
}

export function defaultLanguageIn(config: Config): string | undefined {
  const original = languagesIn(config).find((language) => language.at('default').value === true);
  return original?.text('locale') ?? config.text('theme', 'language') ?? config.text('theme', 'locale');
}

/** `care.fr` is a translation of `care.md`. */
export function translationBySuffix(path: string, config: Config): TranslationHints | undefined {
  const { stem, locale: name } = splitLocale(path, config);
  const language = languagesIn(config).find((each) => each.text('locale') === name);
  const locale = name && name !== suffixesIn(config)[0] && language ? hintsOn(language) : undefined;
  return locale && { locale, original: `${stem}.md` };
}

function languagesIn(config: Config): Config[] {
  return config.at('plugins').find('i18n')?.at('languages').items() ?? [];
}

function hintsOn(language: Config): LocaleHints | undefined {
  const locale = localeAt(language.text('locale') ?? '', language, {
    lang: 'locale',
    label: 'name',
    dir: 'direction',
  });
  const labels = language
    .at('nav_translations')
    .entries()
    .map(([label, translated]) => [label, translated.text() ?? label]);
  return locale && { ...locale, labels: Object.fromEntries(labels) };
}

/** The path that a page is served at: `fr/care` for `care.fr`. */
export function servedPath(path: string, config: Config): string {
  const { stem, locale } = splitLocale(path, config);
  return locale && locale !== suffixesIn(config)[0] ? `${locale}/${stem}` : stem;
}

/** A link to `care.md` leads to that page in the linking page's language, or else in the default one. */
export function translatedLink(url: string, { config }: Manual, context: ReadContext): string {
  const [fallback] = suffixesIn(config);
  const [, stem, fragment = ''] = /^([^:#/][^:#]*)\.md(#.*)?$/.exec(url) ?? [];
  if (!fallback || !stem) return url;
  const { locale = fallback } = splitLocale(withoutExtension(context.file.path), config);
  const names = [`${stem}.${locale}.md`, `${stem}.md`, `${stem}.${fallback}.md`];
  const name = names.find((each) => context.isFile(resolve(dirname(context.file.path), each)));
  return name ? name + fragment : url;
}

/** The languages that are told by a file's name, the default first. */
export function suffixesIn(config: Config): string[] {
  const plugin = config.at('plugins').find('i18n');
  if (!plugin || plugin.text('docs_structure') === 'folder') return [];
  const languages = plugin.at('languages').items();
  const original = languages.filter((language) => language.at('default').value === true);
  return [...new Set([...original, ...languages])].flatMap((language) => language.text('locale') ?? []);
}

function splitLocale(path: string, config: Config): { stem: string; locale?: string } {
  const locale = suffixesIn(config).find((each) => path.endsWith(`.${each}`));
  return { stem: locale ? path.slice(0, -locale.length - 1) : path, locale };
}
