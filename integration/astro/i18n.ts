import type { AstroUserConfig } from 'astro';
import { tagOf } from '../base/languages.ts';
import type { LocaleHints } from '../model/locale.ts';
import type { Host } from '../options/settings.ts';

interface I18nConfig {
  defaultLocale: string;
  locales: readonly (string | { path: string; codes: readonly string[] })[];
  routing?: NonNullable<AstroUserConfig['i18n']>['routing'];
}

/** What Astro's `i18n` says of the site's languages, before or after Astro has filled in its defaults. */
export function languagesOf(i18n: I18nConfig | undefined): Host['i18n'] {
  if (!i18n) return undefined;
  const { defaultLocale, routing } = i18n;
  const all = i18n.locales.map((locale): LocaleHints => {
    const { path, codes } = typeof locale === 'string' ? { path: undefined, codes: [locale] } : locale;
    const [code = path ?? ''] = codes;
    return { lang: tagOf(code) ?? code, folder: path, aliases: [...codes] };
  });
  const main = all.find(
    ({ folder, aliases }) => folder === defaultLocale || aliases?.includes(defaultLocale),
  );
  return {
    locales: main ? [main, ...all.filter((locale) => locale !== main)] : all,
    // With manual routing, the project's middleware decides.
    prefixesDefault: routing === 'manual' ? undefined : (routing?.prefixDefaultLocale ?? false),
  };
}
