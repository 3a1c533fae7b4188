/** Tells a site's languages when no option names them. A folder called `cs` or `it` may be about anything. */
import { groupBy } from '../../base/collections.ts';
import { baseOf, namesLanguage, scriptOf, tagOf } from '../../base/languages.ts';
import { withoutExtension } from '../../base/paths.ts';
import type { Page } from '../../model/page.ts';
import { localeNamed, type Mark } from './marks.ts';

/** A guide, and the parts of its path that may name a language. */
export interface Marked {
  page: Page;
  marks: Mark[];
}

interface InFolder {
  page: Page;
  mark: Mark;
}

/** The language that most guides say they are in, themselves or through their generator. */
export function declaredLanguage(guides: readonly Marked[]): string | undefined {
  const translated = new Set(guides.map(({ page }) => page.translation && page.origin?.site).filter(Boolean));
  const originals = guides.filter(
    ({ page, marks }) => !page.translation && (translated.has(page.origin?.site) || !folderMarkAmong(marks)),
  );
  const byLanguage = groupBy(originals, ({ page }) => languageOf(page));
  return [...byLanguage].find(([, { length }]) => length > originals.length / 2)?.[0];
}

/** The folders that plainly hold translations from a language, each with its name. */
export function translatedFolders(guides: readonly Marked[], from: string): Map<string, string> {
  const inFolders = guides.flatMap(({ page, marks }): InFolder[] => {
    const mark = page.translation ? undefined : folderMarkAmong(marks);
    return mark ? [{ page, mark }] : [];
  });
  const isOriginal = ({ mark }: InFolder): boolean => !!localeNamed(mark.name, [{ lang: from }]);
  const others = inFolders.filter((page) => !isOriginal(page));
  if (others.length === 0) return new Map();

  const hasOriginals = others.length < guides.length;
  const plain = new Set(guides.map(({ page }) => keyOf(page.file.path)));
  const beside = new Set(inFolders.filter(isOriginal).map(({ mark }) => keyOf(mark.pathWith())));
  const folders = new Map<string, string>();
  for (const [folder = '', pages] of groupBy(others, ({ mark }) => mark.folder)) {
    const name = pages[0]?.mark.name ?? '';
    const mirrors = (originals: Set<string>): boolean =>
      pages.some(({ mark }) => originals.has(keyOf(mark.pathWith())));
    const declared = pages.flatMap(({ page }) => languageOf(page) ?? []);
    const isDeclared = hasOriginals && declared.some((lang) => baseOf(lang) === baseOf(tagOf(name) ?? name));
    const isPlain = declared.length === 0 && mirrors(plain) && isWrittenIn(name, pages);
    // Beside `en/`, a folder's name is proof enough.
    if (isDeclared || mirrors(beside) || isPlain) folders.set(folder, name);
  }
  return folders;
}

export function languageOf({ frontMatter, lang }: Page): string | undefined {
  return frontMatter.lang ?? lang;
}

function folderMarkAmong(marks: Mark[]): Mark | undefined {
  return marks.find(({ name, folder }) => folder && namesLanguage(name));
}

/** The same for the files that a page may be made from: `README.md` and `index.mdx`. */
function keyOf(path: string): string {
  return withoutExtension(path).replace(/\breadme$/i, 'index');
}

/** By a name that can be nothing else, or by letters that English lacks. */
function isWrittenIn(name: string, pages: InFolder[]): boolean {
  if (/^en$|[-_]/i.test(name)) return true;
  const script = scriptOf(name) ?? 'Latn';
  const classes = (unicodeScripts.get(script) ?? [script]).map((own) => `\\p{sc=${own}}`);
  const letters = new RegExp(`(?![a-zA-Z])[${classes.join('')}]`, 'gu');
  const text = pages.map(({ page }) => page.file.text).join('');
  return (text.match(letters)?.length ?? 0) > text.length * leastShare;
}

/** A name such as Gödel in an English page stays below this share of its text. */
const leastShare = 0.002;

/** Some scripts of ISO 15924 are mixtures or variants of Unicode's. */
const unicodeScripts = new Map([
  ['Hans', ['Han']],
  ['Hant', ['Han']],
  ['Jpan', ['Hiragana', 'Katakana', 'Han']],
  ['Kore', ['Hangul']],
]);
