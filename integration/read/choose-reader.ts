import { dirname } from 'node:path';
import { extensionOf } from '../base/paths.ts';
import type { Language, Markup } from '../model/readers.ts';
import type { SourceFile } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import { markupSharing } from '../sources/shared-extensions.ts';
import type { Ledger } from './dependencies.ts';
import type { Pass } from './pass.ts';

/** The markup that the source prefers, or else the first reader that will take the file. The user's are asked first. */
export function chooseReader(
  file: SourceFile,
  preferred: string | undefined,
  pass: Pass,
  ledger: Ledger,
): Language | Markup | undefined {
  const { settings } = pass;
  const extension = extensionOf(file.path);
  const able = settings.readers.filter(({ extensions }) => extensions.includes(extension));
  const chosen = markupNamed(preferred, settings);
  if (chosen && (able.length === 0 || able.includes(chosen))) return chosen;
  const sharer = markupSharing(extension, file.text, settings);
  if (sharer && able.length === 0) return sharer;
  // A file named outright, such as `notes.txt`, is read as Markdown.
  if (able.length <= 1) return able[0] ?? markupNamed('markdown', settings);
  const takesFile = (reader: Language | Markup): boolean =>
    !isMarkup(reader, settings) ||
    !reader.recognises ||
    reader.recognises(file.text) ||
    pass.record(ledger, 'vote', reader.name, dirname(file.path), extension) === 'won';
  return able.find(takesFile) ?? able[0];
}

export function isMarkup(reader: Language | Markup, { markups }: Settings): reader is Markup {
  return markups.some((markup) => markup === reader);
}

export function markupNamed(name: string | undefined, { markups }: Settings): Markup | undefined {
  return markups.find((markup) => markup.name === name?.toLowerCase());
}

export function noSuchMarkup(name: string, { markups }: Settings): { message: string; hint: string } {
  const names = markups.map((markup) => markup.name).join(', ');
  return { message: `There is no markup "${name}".`, hint: `The markups are: ${names}.` };
}
