import { basename, dirname } from 'node:path';
import { extensionOf, stemOf } from '../../../base/paths.ts';
import { looseKey, wordsOf } from '../../../base/text.ts';
import type { LinkedPage } from '../../../links/linked.ts';
import { findFragment } from '../../../links/resolve-file.ts';
import { namesPage } from '../../../links/resolve-url.ts';
import { sharedExtensionsOf } from '../../../sources/shared-extensions.ts';
import { keysOfPage, nameOfPage } from '../catalogue.ts';
import type { Fragment } from '../fragment.ts';
import { best, certain, type Guess, noGuess, suggest } from '../guess.ts';
import { isMisspelt, mentions, typoOf } from '../words.ts';
import type { LostFile } from './files.ts';
import { isDistinctive } from './headings.ts';
import { twinsOf } from './symbols.ts';

export interface LostPage extends LostFile, Fragment {
  /** As written, but decoded. */
  path: string;
  /** The path's last part, without its extension. */
  name: string;
}

/** The file is there, but has no page. */
export function unpublished({ path, name, catalogue }: LostPage): Guess {
  const { settings, files, pageIndex } = catalogue.site;
  const shared = sharedExtensionsOf(settings);
  const extensions = [...settings.readers.flatMap((reader) => reader.extensions), ...shared];
  const isMeant = (file: string): boolean =>
    namesPage(path)
      ? stemOf(file) === name && extensions.includes(extensionOf(file))
      : basename(file) === basename(path);
  const namesakes = catalogue.files().get(looseKey(name)).filter(isMeant);
  const [file] = namesakes;
  if (!file || namesakes.some((namesake) => pageIndex.atPath(namesake))) return noGuess;
  const page = catalogue.includers().get(file).at(-1);
  if (page) {
    const reason = `${files.nameOf(file)} has no page of its own, because ${page.file.name} includes it.`;
    const hint = 'Name the file itself as a source, or link to the page that includes it.';
    return { ...suggest([{ page }]), reason, hint };
  }
  if (shared.includes(extensionOf(file)) && namesPage(path)) {
    const reason = `${files.nameOf(file)} exists, but was not taken for a manual.`;
    return { ...noGuess, reason, hint: 'Name the file itself as a source, which publishes it.' };
  }
  const reason = `${files.nameOf(file)} exists, but it is excluded or outside the sources.`;
  return { ...noGuess, reason, hint: 'Add it to the sources, or remove the link.' };
}

/** The same name in another folder, or with another extension, case or punctuation. */
export function moved(lost: LostPage): Guess {
  const { path, name, onDisk, catalogue } = lost;
  const folders = wordsOf(path.replace(/[^/]*\/?$/, ''));
  let pages = fittest(catalogue.pages().get(looseKey(name)), lost);
  pages = best(pages, ({ file }) => folders.filter((folder) => mentions(file.name, folder)).length);
  // `pot/src/lid.md` is `src/lid.md` with a wrong start.
  pages = best(pages, ({ file }) => file.name.includes('/') && `/${path}`.endsWith(`/${file.name}`));
  // Any folder may have a README, so one in another folder is another page.
  const keptFormat = (page: LinkedPage): boolean => hasFormat(page, path) && !/^(readme|index)$/i.test(name);
  return certainIf(pages, lost, (page) => keptFormat(page) || dirname(page.file.path) === dirname(onDisk));
}

export function misspelt(lost: LostPage): Guess {
  const [key, { label, catalogue }] = [looseKey(lost.name), lost];
  const keyOf = (page: LinkedPage): string => keysOfPage(page).find((own) => typoOf(key, own)) ?? '';
  const pages = catalogue.pages().near(key);
  const isBorneOut = (page: LinkedPage): boolean =>
    hasFragment(page, lost) ||
    [nameOfPage(page), page.title].some((text) => mentions(label, text)) ||
    keyOf(page) === `${key}s` ||
    (isMisspelt(key, keyOf(page)) && !mentions(label, lost.name));
  const mistyped = pages.filter(keyOf);
  return certainIf(fittest(mistyped, lost), lost, isBorneOut);
}

/** The page was renamed or split, and the fragment shows where it went. */
export function withThatAnchor(lost: LostPage): Guess {
  const { signature, words, catalogue } = lost;
  if (lost.isSignature) return certain(twinsOf(lost), signature.parameters.length > 0);
  return certain(catalogue.ids().get(words.join('')), words.length > 1 && isDistinctive(words));
}

/** The file was renamed, and the link's text is still its title. */
export function namedByLabel(lost: LostPage): Guess {
  const title = lost.label.replace(/\s+module$/, '');
  const pages = lost.catalogue.site.textIndex.titled(title).filter((page) => !page.url);
  return certainIf(pages, lost, () => wordsOf(title).length > 1 || looseKey(title) !== looseKey(lost.name));
}

export function similar(lost: LostPage): Guess {
  const pages = lost.catalogue.pages().like(looseKey(lost.name.replace(/[{(].*/s, '')));
  return suggest(pages.flatMap((page) => (couldBe(page, lost) ? { page } : [])));
}

function certainIf(pages: LinkedPage[], lost: LostPage, holds: (page: LinkedPage) => boolean): Guess {
  const likely = pages.map((page) => ({ page }));
  return {
    likely,
    isCertain: pages.length === 1 && pages.every((page) => couldBe(page, lost) && holds(page)),
  };
}

function fittest(pages: LinkedPage[], lost: LostPage): LinkedPage[] {
  return best(pages, (page) => Number(hasFragment(page, lost)) + Number(couldBe(page, lost)));
}

/** A guide may have been converted to another markup, but `kettle.c` is not `kettle.ts`. */
function couldBe(page: LinkedPage, { path, catalogue }: LostPage): boolean {
  const isMarkup = catalogue.site.settings.markups.some((it) => it.extensions.includes(extensionOf(path)));
  return hasFormat(page, path) || (page.kind === 'guide' && isMarkup);
}

function hasFormat({ file }: LinkedPage, path: string): boolean {
  return namesPage(path) || extensionOf(path) === extensionOf(file.path);
}

function hasFragment(page: LinkedPage, { fragment }: LostPage): boolean {
  return fragment !== '' && findFragment(page, fragment) !== undefined;
}
