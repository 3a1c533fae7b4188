import { UserError } from '../base/errors.ts';
import { baseOf, tagOf } from '../base/languages.ts';
import type { LocaleHints } from '../model/locale.ts';
import type { LocaleOptions, Options } from './options.ts';
import type { Host } from './settings.ts';

/** The languages that the option or the Astro project asks for, the default first. Nothing if neither does. */
export function wantedLocales({ locale, lang, pages }: Options, host: Host): LocaleHints[] | undefined {
  const given = locale ? [locale].flat().map(hintsOf) : [];
  const hasOwnPages = pages !== false && !host.hostPagesDir;
  if (!hasOwnPages && given.length > 1) {
    throw new UserError(
      "`locale` needs docmoor's own pages.",
      "Leave it out. The languages are up to Starlight, or to the project's own route.",
    );
  }
  if (locale === false || !hasOwnPages) return given;
  refuseRepeats(given);
  if (given.length > 0 || !host.i18n) return given.length > 0 ? given : undefined;
  const [main, ...others] = host.i18n.locales;
  // Text that is not in the project's default language cannot stand in for the others.
  if (!main || (lang && baseOf(lang) !== baseOf(main.lang))) return [];
  return [{ ...main, lang: lang ?? main.lang, aliases: [...(main.aliases ?? []), main.lang] }, ...others];
}

function hintsOf(locale: string | LocaleOptions): LocaleHints {
  const { lang, path, ...rest } = typeof locale === 'string' ? { lang: locale, path: undefined } : locale;
  return { ...rest, lang: tagOf(lang) ?? lang, folder: path, aliases: [lang] };
}

function refuseRepeats(locales: LocaleHints[]): void {
  const names = locales.flatMap(({ lang, folder = lang }) => [
    ...new Set([lang.toLowerCase(), folder.toLowerCase()]),
  ]);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new UserError(`\`locale\` names ${repeated} twice.`, 'Give each language once.');
}
