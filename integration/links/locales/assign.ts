import { dirname, join } from 'node:path';
import { remember } from '../../base/collections.ts';
import { baseOf, directionOf, ownNameOf, tagOf } from '../../base/languages.ts';
import { isWithin } from '../../base/paths.ts';
import type { Locale, LocaleHints, TranslationHints } from '../../model/locale.ts';
import type { Page } from '../../model/page.ts';
import type { Settings } from '../../options/settings.ts';
import type { SourcedPage } from '../routes.ts';
import { localeNamed, type Mark, marksIn } from './marks.ts';
import { declaredLanguage, translatedFolders } from './recognise.ts';

/** The languages of a site, and which of them each page is in. */
export interface Assignment {
  /** The default language. */
  lang: string;
  /** The default first. Empty if there is no other. */
  locales: Locale[];
  /** What the default language's folders are called, in the sources and in Astro's addresses. */
  defaultName: string;
  /** By `placeOf`. A page that is not among these is in the default language. */
  byFile: Map<string, InLocale>;
  /** The language that a folder's name or a tag stands for. */
  localeNamed(name: string): Locale | undefined;
}

export interface InLocale {
  locale: Locale;
  mark: Mark;
}

type Naming = (name: string) => LocaleHints | undefined;

export function assignLocales(pages: readonly SourcedPage[], settings: Settings): Assignment {
  const texts = pages
    .filter(({ page }) => page.kind !== 'reference')
    .map((sourced) => ({ ...sourced, marks: marksIn(placeOf(sourced.page), topFor(sourced, settings)) }));
  const guides = texts.filter(({ page }) => page.kind === 'guide');
  const lang = settings.isLangGiven ? settings.lang : (declaredLanguage(guides) ?? settings.lang);
  const declared = guides.flatMap(({ page }) => page.translation?.locale ?? []);
  const folders = settings.wantedLocales ? undefined : translatedFolders(guides, lang);
  const all = settings.wantedLocales ?? unaskedLocales(lang, declared, [...(folders?.values() ?? [])]);
  if (all.length < 2)
    return { lang, locales: [], defaultName: '', byFile: new Map(), localeNamed: () => undefined };

  const names = new Map<string, LocaleHints | undefined>();
  const named = (name: string): LocaleHints | undefined =>
    remember(names, name, () => localeNamed(name, all));
  const counts = ({ name, folder = '' }: Mark): boolean =>
    named(name) !== undefined && (!folders || folders.has(folder) || named(name) === all[0]);
  const marksByPage = new Map(texts.map(({ page, marks }) => [page, marks]));
  const marked = pages.flatMap((sourced) => {
    const { page } = sourced;
    const inPath = [...(marksByPage.get(page) ?? []), ...markOfPrefix(sourced)];
    const mark = page.translation
      ? markOfGenerator(page.translation, named)
      : (inPath.find(counts) ?? (folders ? undefined : markOfManual(page, named, all[0])));
    return mark ? [{ page, mark }] : [];
  });

  // A folder keeps its spelling, and so its pages keep their addresses.
  const folderOf = (hints: LocaleHints): string =>
    hints.folder ??
    marked.find(({ mark }) => named(mark.name) === hints)?.mark.name ??
    hints.aliases?.[0] ??
    hints.lang;
  const locales = new Map<LocaleHints | undefined, Locale>(
    all.map((hints, index) => {
      const described = { ...declared.find((own) => named(own.lang) === hints), ...hints };
      return [hints, settleLocale(described, index === 0 ? '' : folderOf(hints), all)];
    }),
  );
  const inLocales = marked.flatMap(({ page, mark }) => {
    const locale = locales.get(named(mark.name));
    return locale ? [[placeOf(page), { locale, mark }] as const] : [];
  });
  return {
    lang: all[0]?.lang ?? lang,
    locales: [...locales.values()],
    defaultName: folderOf(all[0] ?? { lang }),
    byFile: new Map(inLocales),
    localeNamed: (name) => locales.get(named(name)),
  };
}

/** A manual's sidebar is in the language of the manual's folder, wherever its config is. */
export function placeOf(page: Page): string {
  return page.kind === 'navigation' && page.origin ? join(page.origin.root, 'index') : page.file.path;
}

/** The folders above the project say nothing of a language: it may lie in `/home/de`. */
export function topFor({ source }: Partial<SourcedPage>, { root }: Settings): string {
  return !source || isWithin(root, source.path) ? root : dirname(source.path);
}

function unaskedLocales(lang: string, declared: LocaleHints[], folderNames: string[]): LocaleHints[] {
  const ofFolders = folderNames.map((name) => ({ lang: tagOf(name) ?? name, folder: name }));
  const all: LocaleHints[] = [{ lang }];
  for (const hints of [...declared, ...ofFolders]) {
    const isKnown = all.some(({ lang, folder }) => lang === hints.lang || folder === hints.folder);
    if (!isKnown) all.push(hints);
  }
  return all;
}

/** A source with the prefix `de` or `de/api` is in German. */
function markOfPrefix({ page, source }: SourcedPage): Mark[] {
  const name = source.prefix?.split('/').find(Boolean);
  return name ? [{ name, pathWith: () => page.file.path }] : [];
}

/** An option may choose another default than a manual's own. The manual's originals are then a translation. */
function markOfManual(page: Page, named: Naming, main: LocaleHints | undefined): Mark | undefined {
  const { lang, file } = page;
  return lang && (named(lang) ?? main) !== main ? { name: lang, pathWith: () => file.path } : undefined;
}

function markOfGenerator(
  { locale: { lang, folder = lang }, original }: TranslationHints,
  named: Naming,
): Mark {
  return { name: named(folder) ? folder : lang, pathWith: () => original };
}

function settleLocale({ lang, label, dir, labels }: LocaleHints, folder: string, all: LocaleHints[]): Locale {
  // A region is only named where it tells two apart.
  const hasKin = all.filter((other) => baseOf(other.lang) === baseOf(lang)).length > 1;
  return {
    lang,
    folder,
    label: label ?? ownNameOf(hasKin ? lang : baseOf(lang)),
    dir: dir ?? directionOf(lang),
    labels,
  };
}
