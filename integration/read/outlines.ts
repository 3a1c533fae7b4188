import { digest } from '../base/digest.ts';
import { attempt } from '../base/errors.ts';
import type { Language } from '../model/readers.ts';
import type { SourceFile } from '../model/source-file.ts';
import { Cache } from '../work/cache.ts';

export interface Outlined {
  outline: unknown;
  /** Equal for equal outlines. */
  digest: string;
}

/** Keeps each file's outline for as long as its text stays the same, so that confirming a reading parses nothing. */
export class Outlines {
  readonly #cache: Cache;
  readonly #known = new Map<string, Outlined & { text: string }>();

  constructor(cache: Cache = new Cache()) {
    this.#cache = cache;
  }

  of(file: SourceFile, language: Language): Outlined {
    const name = `${language.name}\0${file.path}`;
    const known = this.#known.get(name);
    if (known?.text === file.text) return known;
    const outlined = this.#cache.remember(['outline', name, file.text], () => outlineOf(file, language));
    this.#known.set(name, { ...outlined, text: file.text });
    return outlined;
  }
}

function outlineOf(file: SourceFile, language: Language): Outlined {
  // A file that defeats its reader is reported when it is read itself, and must not cost its importers their pages.
  const outline = attempt(() => language.outline?.(file));
  return { outline, digest: digest([JSON.stringify(outline ?? null)]) };
}
