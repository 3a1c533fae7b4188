import { basename, dirname, extname, join, posix, relative, sep } from 'node:path';
import { baseOf, namesLanguage, tagOf } from '../../base/languages.ts';
import { isWithin, stemOf } from '../../base/paths.ts';
import type { LocaleHints } from '../../model/locale.ts';

/** A part of a path that may name a language: the `ja` of `ja/care.md`, `care.ja.md` or `README_ja.md`. */
export interface Mark {
  name: string;
  /** Set if it is a folder's name. Absolute. */
  folder?: string;
  /** The same path with another language's name in its place, or with none. */
  pathWith(name?: string): string;
}

/** A folder that only holds the languages' folders, as in `i18n/ja/care.md`. */
const container = /^(i18n|l10n|locales?|translations?)$/i;
/** Not the `it` of `using-it`. */
const suffix = /^(?:(.+)(\.)|([A-Z]+)([-_]))([^.]+)$/;

/** The names of a file's folders below `top`, outermost first, and then the end of its own. */
export function marksIn(path: string, top: string): Mark[] {
  if (!isWithin(top, path)) return [];
  const names = relative(top, path).split(sep);
  const marks = names.slice(0, -1).map(
    (name, at): Mark => ({
      name,
      folder: join(top, ...names.slice(0, at + 1)),
      pathWith: (other) => join(top, ...(other ? names.with(at, other) : without(names, at))),
    }),
  );
  const [, beforeDot, dot, capitals, dash, name] = suffix.exec(stemOf(path)) ?? [];
  if (!name) return marks;
  const pathWith = (other?: string): string =>
    join(dirname(path), `${beforeDot ?? capitals}${other ? (dot ?? dash) + other : ''}${extname(path)}`);
  return [...marks, { name, pathWith }];
}

/** A route or a tree path without a language's name: `docs/care` for `docs/ja/care` and `docs/care.ja`. */
export function withoutMark(route: string, name: string): string {
  const names = route.split('/');
  const at = names.indexOf(name);
  if (at >= 0) return without(names, at).join('/');
  const [, beforeDot, , capitals, , end] = suffix.exec(basename(route)) ?? [];
  return end === name ? posix.join(posix.dirname(route), beforeDot ?? capitals ?? '') : route;
}

function without(names: string[], at: number): string[] {
  return container.test(names[at - 1] ?? '') ? names.toSpliced(at - 1, 2) : names.toSpliced(at, 1);
}

/** The language that a name stands for. `zh_cn` is `zh-CN`, and so are `zh` and `zh-Hans` if no other is. */
export function localeNamed(name: string, locales: readonly LocaleHints[]): LocaleHints | undefined {
  const folded = (text: string): string => text.toLowerCase().replaceAll('_', '-');
  const exact = locales.find(({ lang, folder = lang, aliases = [] }) =>
    [lang, folder, ...aliases].some((own) => folded(own) === folded(name)),
  );
  if (exact || !namesLanguage(name)) return exact;
  const alike = locales.filter(({ lang }) => baseOf(lang) === folded(name) || inFull(lang) === inFull(name));
  return alike.length === 1 ? alike[0] : undefined;
}

/** With the likeliest script and region: `zh-Hans-CN` for `zh`. */
function inFull(name: string): string {
  const tag = tagOf(name);
  return tag ? new Intl.Locale(tag).maximize().baseName : name;
}
