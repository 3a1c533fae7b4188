import { join, relative } from 'node:path';
import { tagOf } from '../../../base/languages.ts';
import type { LocaleHints, SidebarPart } from '../../../model/locale.ts';
import type { Draft } from '../../../model/page.ts';
import type { Config } from './config/config.ts';
import type { Manual, ManualEdition, Publication } from './flavour.ts';

/** A language as a config describes it. Without a tag of its own, its folder must be named after one. */
export function localeAt(
  folder: string,
  config: Config,
  keys = { lang: 'lang', label: 'label', dir: 'dir' },
): LocaleHints | undefined {
  const [tag, label, dir] = [
    tagOf(config.text(keys.lang) ?? folder),
    config.text(keys.label),
    config.text(keys.dir),
  ];
  return tag
    ? { lang: tag, folder, label, dir: dir === 'rtl' || dir === 'ltr' ? dir : undefined }
    : undefined;
}

/** What a page's generator says of its language. */
export function languageOfPage(
  path: string,
  edition: ManualEdition,
  manual: Manual,
  publication: Publication,
): Pick<Draft, 'lang' | 'translation'> {
  const { translates } = sidebarPartOf(edition, manual);
  const { locale, folder } = edition;
  const translation =
    translates && locale
      ? { locale, original: join(translates.folder, relative(folder, path)) }
      : publication.translation;
  return { lang: translation?.locale.lang ?? defaultLanguageOf(manual), translation };
}

export function sidebarPartOf({ folder, locale, fallback }: ManualEdition, manual: Manual): SidebarPart {
  // Some sites use their generator's languages for old versions.
  if (!locale || locale.lang === (defaultLanguageOf(manual) ?? 'en')) return { folder };
  return { folder, translates: { lang: locale.lang, folder: fallback?.folder ?? manual.root } };
}

function defaultLanguageOf({ flavour, config }: Manual): string | undefined {
  return tagOf(flavour.language(config) ?? '');
}
