import { dirname } from 'node:path';
import { groupBy, remember } from '../base/collections.ts';
import { UserError } from '../base/errors.ts';
import { extensionOf } from '../base/paths.ts';
import type { Language, Markup } from '../model/readers.ts';
import type { SourceFile } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import type { FoundFile } from '../sources/discover.ts';
import type { ProjectFiles } from '../sources/project-files.ts';

/** Decides which language or markup reads a file. */
export class ReaderChoice {
  readonly #settings: Settings;
  readonly #files: ProjectFiles;
  readonly #neighbours: Map<string, FoundFile[]>;
  readonly #majorities = new Map<string, Markup | undefined>();

  constructor(settings: Settings, files: ProjectFiles, found: readonly FoundFile[]) {
    this.#settings = settings;
    this.#files = files;
    this.#neighbours = groupBy(found, ({ path }) => neighbourhoodOf(path));
    for (const { markup } of settings.sources) {
      if (markup && !this.named(markup)) throw new UserError(`There is no markup "${markup}".`, this.known());
    }
  }

  language(path: string): Language | undefined {
    return this.#settings.languages.find(({ extensions }) => extensions.includes(extensionOf(path)));
  }

  named(name: string): Markup | undefined {
    return this.#settings.markups.find((markup) => markup.name === name.toLowerCase());
  }

  known(): string {
    return `The markups are: ${this.#settings.markups.map(({ name }) => name).join(', ')}.`;
  }

  markup(file: SourceFile, preferred: string | undefined): Markup | undefined {
    const able = this.#settings.markups.filter(({ extensions }) =>
      extensions.includes(extensionOf(file.path)),
    );
    const chosen = preferred ? this.named(preferred) : undefined;
    if (chosen && (able.length === 0 || able.includes(chosen))) return chosen;
    // A file named outright, such as `notes.txt`, is read as Markdown.
    if (able.length <= 1) return able[0] ?? this.named('markdown');
    return (
      able.find((markup) => markup.recognises?.(file.text)) ??
      this.#majority(neighbourhoodOf(file.path), able) ??
      able.find((markup) => !markup.recognises) ??
      able[0]
    );
  }

  #majority(neighbourhood: string, able: Markup[]): Markup | undefined {
    return remember(this.#majorities, neighbourhood, () => {
      const texts = (this.#neighbours.get(neighbourhood) ?? []).map(
        ({ path }) => this.#files.load(path).file?.text ?? '',
      );
      return able.find(
        (markup) => texts.filter((text) => markup.recognises?.(text)).length > texts.length / 2,
      );
    });
  }
}

function neighbourhoodOf(path: string): string {
  return `${dirname(path)}\0${extensionOf(path)}`;
}
