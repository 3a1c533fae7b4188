import { dirname, join } from 'node:path';
import { remember } from '../../base/collections.ts';
import { baseOf, directionOf, ownNameOf, tagOf } from '../../base/languages.ts';
import { isWithin } from '../../base/paths.ts';
import type { Locale, LocaleHints } from '../../model/locale.ts';
import type { Page } from '../../model/page.ts';
import type { Settings } from '../../options/settings.ts';
import type { SourcedPage } from '../routes.ts';
import { localeNamed, type Mark, marksIn } from './marks.ts';
import { declaredLanguage, type Marked, translatedFolders } from './recognise.ts';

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

/** The languages that a site is to have, before their pages are found. */
interface Candidates {
  all: [main: LocaleHints, ...others: LocaleHints[]];
  /** Set if no option named them. Only these folders are then taken for translations. */
  folders?: Map<string, string>;
  named(name: string): LocaleHints | undefined;
}

export function assignLocales(pages: readonly SourcedPage[], settings: Settings): Assignment {
  const marked = pages.map((sourced) => ({
    ...sourced,
    // `locales/ja/strings.nim` is a module like any other.
    marks: sourced.page.kind === 'reference' ? [] : marksIn(placeOf(sourced.page), topFor(sourced, settings)),
  }));
  const guides = marked.filter(({ page }) => page.kind === 'guide');
  const lang = settings.isLangGiven ? settings.lang : (declaredLanguage(guides) ?? settings.lang);
  const candidates = candidatesFor(guides, lang, settings.wantedLocales);
  if (!candidates)
    return { lang, locales: [], defaultName: '', byFile: new Map(), localeNamed: () => undefined };

  const { all, named } = candidates;
  const marks = new Map(marked.map((own) => [placeOf(own.page), markOf(own, candidates)]));
  // A folder keeps its spelling, and so its pages keep their addresses.
  const folderOf = (hints: LocaleHints): string =>
    hints.folder ??
    [...marks.values()].find((mark) => mark && named(mark.name) === hints)?.name ??
    hints.aliases?.[0] ??
    hints.lang;
  const declared = guides.flatMap(({ page }) => page.translation?.locale ?? []);
  const locales = new Map<LocaleHints | undefined, Locale>();
  for (const hints of all) {
    const described = { ...declared.find((own) => named(own.lang) === hints), ...hints };
    locales.set(hints, settleLocale(described, hints === all[0] ? '' : folderOf(hints), all));
  }
  const byFile = new Map<string, InLocale>();
  for (const [place, mark] of marks) {
    const locale = mark && locales.get(named(mark.name));
    if (locale) byFile.set(place, { locale, mark });
  }
  return {
    lang: all[0].lang,
    locales: [...locales.values()],
    defaultName: folderOf(all[0]),
    byFile,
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

/** Nothing if there is only one. */
function candidatesFor(guides: Marked[], lang: string, wanted?: LocaleHints[]): Candidates | undefined {
  const folders = wanted ? undefined : translatedFolders(guides, lang);
  const [main, ...others] =
    wanted ??
    distinct([
      { lang },
      ...guides.flatMap(({ page }) => page.translation?.locale ?? []),
      ...[...(folders?.values() ?? [])].map((name) => ({ lang: tagOf(name) ?? name, folder: name })),
    ]);
  if (!main || others.length === 0) return undefined;
  const all: Candidates['all'] = [main, ...others];
  const names = new Map<string, LocaleHints | undefined>();
  return { all, folders, named: (name) => remember(names, name, () => localeNamed(name, all)) };
}

function distinct(locales: LocaleHints[]): LocaleHints[] {
  const kept: LocaleHints[] = [];
  for (const hints of locales)
    if (!kept.some(({ lang, folder }) => lang === hints.lang || folder === hints.folder)) kept.push(hints);
  return kept;
}

/** What tells a page's language: its generator, its path, or its source's prefix, as in `de/api`. */
function markOf(
  { page, source, marks }: SourcedPage & Marked,
  { all: [main], folders, named }: Candidates,
): Mark | undefined {
  if (page.translation) {
    const { locale, original } = page.translation;
    const name = locale.folder && named(locale.folder) ? locale.folder : locale.lang;
    return { name, pathWith: () => original };
  }
  const inPlace = (name = ''): Mark => ({ name, pathWith: () => page.file.path });
  const counts = ({ name, folder = '' }: Mark): boolean =>
    named(name) !== undefined && (!folders || folders.has(folder) || named(name) === main);
  // An option may choose another default than a manual's own, whose originals are then a translation.
  const ofManual = page.lang && named(page.lang) !== main ? [inPlace(page.lang)] : [];
  return [...marks, inPlace(source.prefix?.split('/').find(Boolean)), ...ofManual].find(counts);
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
