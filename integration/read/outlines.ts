import type { Language } from '../model/readers.ts';
import type { SourceFile } from '../model/source-file.ts';

export interface Outlined {
  outline: unknown;
  /** Equal for equal outlines. */
  json: string;
}

/** Keeps each file's outline for as long as its text stays the same, so that confirming a reading parses nothing. */
export class Outlines {
  readonly #known = new Map<string, Outlined & { text: string }>();

  of(file: SourceFile, language: Language): Outlined {
    const key = `${language.name}\0${file.path}`;
    const known = this.#known.get(key);
    if (known?.text === file.text) return known;
    const outline = attempt(file, language);
    const fresh = { outline, json: JSON.stringify(outline ?? null), text: file.text };
    this.#known.set(key, fresh);
    return fresh;
  }
}

/** A file that defeats its reader is reported when it is read itself, and must not cost its importers their pages. */
function attempt(file: SourceFile, language: Language): unknown {
  try {
    return language.outline?.(file);
  } catch {
    return undefined;
  }
}
