import { basename, dirname } from 'node:path';
import { extensionOf, stemOf } from '../../base/paths.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { findFragment } from '../../links/resolve-file.ts';
import { guessAnchor, guessAnchorAnywhere } from './anchors.ts';
import { type Catalogue, nameOfPage } from './catalogue.ts';
import { best, type Destination, firstGuess, type Guess, guessOf, noGuess } from './guess.ts';
import type { Surroundings } from './usage.ts';
import { looseKey, mentions, slipsOf, wordsOf } from './words.ts';

export interface LostLink {
  /** As written, but decoded. */
  path: string;
  /** Where the path leads in the project. */
  onDisk: string;
  fragment: string;
}

/** Seeks the page that a path was written for. */
export class PageSearch {
  readonly #path: string;
  readonly #onDisk: string;
  readonly #name: string;
  readonly #fragment: string;
  readonly #around: Surroundings;
  readonly #catalogue: Catalogue;

  constructor({ path, onDisk, fragment }: LostLink, around: Surroundings, catalogue: Catalogue) {
    this.#path = path;
    this.#onDisk = onDisk;
    this.#name = stemOf(path.replace(/\/index\.html?$/, ''));
    this.#fragment = fragment;
    this.#around = around;
    this.#catalogue = catalogue;
  }

  find(): Guess {
    const key = looseKey(this.#name);
    const unpublished = this.#unpublished(key);
    if (unpublished) return unpublished;
    return firstGuess<Destination>(
      () => this.#withAnchors(this.#moved(key)),
      () => this.#withAnchors(this.#misspelt(key)),
      () => (this.#fragment ? guessAnchorAnywhere(this.#fragment, this.#around, this.#catalogue) : noGuess),
      () => this.#withAnchors(this.#labelled()),
      () =>
        this.#withAnchors(
          guessOf(
            this.#catalogue
              .pagesLike(looseKey(this.#name.replace(/[{(].*/s, '')))
              .filter((page) => this.#couldBe(page)),
            false,
          ),
        ),
    );
  }

  /** The file is there, and is not part of the site. */
  #unpublished(key: string): Guess | undefined {
    const { settings, files, pageIndex } = this.#catalogue.site;
    const extensions = [...settings.languages, ...settings.markups].flatMap((reader) => reader.extensions);
    const isAddress = /^(\.html?)?$/.test(extensionOf(this.#path));
    const namesakes = this.#catalogue
      .filesCalled(key)
      .filter((path) =>
        isAddress
          ? stemOf(path) === this.#name && extensions.includes(extensionOf(path))
          : basename(path) === basename(this.#path),
      );
    const [path] = namesakes;
    if (!path || namesakes.some((namesake) => pageIndex.atPath(namesake))) return undefined;
    const includer = this.#catalogue.includerOf(path);
    if (includer) {
      const reason = `${files.nameOf(path)} has no page of its own, because ${includer.file.name} includes it.`;
      const hint = 'Name the file itself as a source, or link to the page that includes it.';
      return { ...this.#withAnchors(guessOf([includer], false)), reason, hint };
    }
    // A link to the file itself would lead to the repository, so it is the path that is wrong.
    if (!isAddress) return noGuess;
    const reason = `${files.nameOf(path)} exists, but it is excluded or outside the sources.`;
    return { ...noGuess, reason, hint: 'Add it to the sources, or remove the link.' };
  }

  /** The same name in another folder, or with another extension, case or punctuation. */
  #moved(key: string): Guess<LinkedPage> {
    const folders = wordsOf(this.#path.replace(/[^/]*\/?$/, ''));
    const namesakes = this.#narrowed(this.#catalogue.pagesCalled(key));
    const sharedFolders = ({ file }: LinkedPage): number =>
      folders.filter((folder) => mentions(file.name, folder)).length;
    // The path may be right but for its start, or be counted from the project's root.
    const isSpeltOut = ({ file }: LinkedPage): boolean =>
      file.name.includes('/') && `/${this.#path}`.endsWith(`/${file.name}`);
    const pages = best(best(namesakes, sharedFolders), (page) => Number(isSpeltOut(page)));
    // Any folder may have a README, and a file seldom changes both its folder and its format.
    const needsFolder = (page: LinkedPage): boolean =>
      /^(readme|index)$/.test(key) || !this.#hasFormatOf(page);
    const isTelling = (page: LinkedPage): boolean =>
      this.#couldBe(page) && (!needsFolder(page) || this.#isInFolderOf(page));
    return guessOf(pages, pages.every(isTelling));
  }

  #misspelt(key: string): Guess<LinkedPage> {
    const { label } = this.#around;
    const pages = this.#narrowed(this.#catalogue.pagesOneLetterFrom(key));
    const isBorneOut = (page: LinkedPage): boolean => {
      const name = nameOfPage(page);
      if (this.#hasFragment(page) || mentions(label, name) || mentions(label, page.title)) return true;
      if (looseKey(name) === `${key}s`) return true;
      // A name that the link's text repeats was meant as it stands.
      return slipsOf(key).includes(looseKey(name)) && !mentions(label, this.#name);
    };
    return guessOf(
      pages,
      pages.every((page) => this.#couldBe(page) && isBorneOut(page)),
    );
  }

  /** The link's text is a page's title, and so outlived the renaming of its file. */
  #labelled(): Guess<LinkedPage> {
    const title = this.#around.label.replace(/\s+module$/, '');
    const pages = this.#catalogue.site.textIndex.titled(title).filter((page) => !page.url);
    const isTelling = wordsOf(title).length > 1 || looseKey(title) !== looseKey(this.#name);
    return guessOf(pages, isTelling && pages.every((page) => this.#couldBe(page)));
  }

  /** A guide may have been converted, but `kettle.c` is not `kettle.nim`. */
  #couldBe(page: LinkedPage): boolean {
    const { markups } = this.#catalogue.site.settings;
    const isMarkup = markups.some(({ extensions }) => extensions.includes(extensionOf(this.#path)));
    return this.#hasFormatOf(page) || (page.kind === 'guide' && isMarkup);
  }

  #hasFormatOf({ file }: LinkedPage): boolean {
    return ['', '.html', '.htm', extensionOf(file.path)].includes(extensionOf(this.#path));
  }

  #isInFolderOf({ file }: LinkedPage): boolean {
    return dirname(file.path) === dirname(this.#onDisk);
  }

  #narrowed(pages: LinkedPage[]): LinkedPage[] {
    return best(pages, (page) => Number(this.#hasFragment(page)) + Number(this.#couldBe(page)));
  }

  #hasFragment(page: LinkedPage): boolean {
    return this.#fragment !== '' && findFragment(page, this.#fragment) !== undefined;
  }

  /** Carries the fragment over to each page, mending it too if need be. */
  #withAnchors({ likely, isClear }: Guess<LinkedPage>): Guess {
    const onEach = likely.slice(0, 3).map((page): Guess => {
      const link = findFragment(page, this.#fragment);
      if (link) return guessOf([{ page: link.page ?? page, anchor: link.anchor }]);
      const guess = guessAnchor(this.#fragment, page, this.#around, this.#catalogue);
      return guess.likely[0]?.page === page ? guess : guessOf([{ page }], false);
    });
    return { likely: onEach.flatMap((guess) => guess.likely), isClear: isClear && !!onEach[0]?.isClear };
  }
}
