/** The languages that manuals are commonly translated into. All of ISO 639 would take in `io`, `os` and `ts`. */
const languages =
  'ar bg bn ca cn cs da de el en es fa fi fr he hi hu id it ja jp ko kr nb nl no pl pt ro ru sk sl sr sv th tr tw uk vi zh';
const languageTag = new RegExp(
  `^(?:${languages.replaceAll(' ', '|')})(?:[-_](?:[a-z]{2}|han[st]|\\d{3}))?$`,
  'i',
);

/** Folders are often named after a country, whose code is not its language's. */
const countries = new Map([
  ['cn', 'zh-CN'],
  ['jp', 'ja'],
  ['kr', 'ko'],
  ['tw', 'zh-TW'],
]);

/** Whether a name such as `de`, `pt_BR` or `zh-Hans` is likely that of a translation. */
export function namesLanguage(name: string): boolean {
  return languageTag.test(name);
}

/** The usual spelling of a tag: `pt-BR` for `pt_br`. Nothing if it is no tag. */
export function tagOf(name: string): string | undefined {
  const tag = countries.get(name.toLowerCase()) ?? name.replaceAll('_', '-');
  // BCP 47 has room for languages of five letters and more, but has none: `english` is a mistake.
  if (!/^[a-z]{2,3}(-|$)/i.test(tag)) return undefined;
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

/** `pt` for `pt-BR`. */
export function baseOf(tag: string): string {
  return tag.toLowerCase().replace(/[-_].*/, '');
}

/** The script that a language is written in, by its code in ISO 15924: `Cyrl`, `Hant`. */
export function scriptOf(tag: string): string | undefined {
  const known = tagOf(tag);
  return known && new Intl.Locale(known).maximize().script;
}

export function directionOf(tag: string): 'ltr' | 'rtl' {
  return /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)$/.test(scriptOf(tag) ?? '') ? 'rtl' : 'ltr';
}

/** What a language calls itself: `Français`. */
export function ownNameOf(name: string): string {
  const tag = tagOf(name);
  const own = tag && new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' }).of(tag);
  return own && own !== tag ? own.charAt(0).toLocaleUpperCase(tag) + own.slice(1) : name;
}
