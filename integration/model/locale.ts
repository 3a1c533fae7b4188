/** One of the human languages that a site is published in. */
export interface Locale {
  /** A BCP 47 tag: `zh-CN`. */
  lang: string;
  /** The folder of the site that holds its pages: `zh-cn`. Empty for the default language. */
  folder: string;
  /** What the switcher calls it. */
  label: string;
  dir: 'ltr' | 'rtl';
  /** Translations of the sidebar's labels, from a manual's own config. */
  labels?: Record<string, string>;
}

/** A language as an option or another generator's config describes it. */
export interface LocaleHints extends Partial<Locale> {
  lang: string;
  /** Further names that its folders may have. */
  aliases?: string[];
}

/** What a page's own generator says of it, if it is a translation. */
export interface TranslationHints {
  locale: LocaleHints;
  /** The file that it would be a translation of. Absolute. It need not exist. */
  original: string;
}

/** Marks the part of a navigation file that lists one folder of a manual. Folders are absolute. */
export interface SidebarPart {
  folder: string;
  /** If the folder holds a translation: its language's tag, and the folder of the original. */
  translates?: { lang: string; folder: string };
}
