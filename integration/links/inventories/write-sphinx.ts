import { posix } from 'node:path';
import { deflateSync } from 'node:zlib';
import { oneLine } from '../../base/text.ts';
import type { ListedDocument } from '../../model/inventory.ts';
import { withFragment } from '../addresses.ts';
import { sphinxMark } from './sphinx.ts';

/** Adds an entry, and returns whether its name was free: Sphinx keeps one object for each name and role. */
type List = (name: string, role: string, id: string, title: string) => boolean;

export function writeSphinx(documents: readonly ListedDocument[], project: string): Buffer {
  const lines = new Map<string, string>();
  for (const document of documents) {
    const list: List = (name, role, id, title) => {
      const key = `${readableName(name)} ${role}`;
      if (lines.has(key)) return false;
      const link = withFragment(document.address, id).replace(/\$$/, '%24');
      lines.set(key, `${key} ${role.startsWith('std:') ? -1 : 1} ${link} ${oneLine(title) || '-'}\n`);
      return true;
    };
    listPlaces(document, list);
    listSymbols(document, list);
  }
  const header = `${sphinxMark}2\n# Project: ${oneLine(project)}\n# Version: \n# The remainder of this file is compressed using zlib.\n`;
  return Buffer.concat([Buffer.from(header), deflateSync([...lines.values()].join(''))]);
}

function listPlaces({ name, title, places }: ListedDocument, list: List): void {
  list(name, 'std:doc', '', title);
  for (const { id, kind, text } of places) {
    if (kind === 'term') list(text, 'std:term', id, readableName(text) === oneLine(text) ? '' : text);
    else list(`${name}/${id}`.toLowerCase(), 'std:label', id, text);
  }
}

/** A symbol is `os.walk`, and `pure/os.walk`. If others have both names, it is `pure/os.walk-proc`. */
function listSymbols({ name, language, symbols }: ListedDocument, list: List): void {
  const overloaded = new Set<string>();
  const counts = new Map<string, number>();
  for (const { id, name: own, kind: kindInWords, holders = [] } of symbols) {
    const pathFrom = (module: string): string => [module, ...holders, own].join('.');
    const [short, whole] = [pathFrom(posix.basename(name)), pathFrom(name)];
    const kind = kindInWords.replaceAll(' ', '-');
    const role = `${language ?? 'std'}:${kind}`;
    if (!overloaded.has(`${short} ${role}`) && !list(short, role, id, '')) list(whole, role, id, '');
    overloaded.add(`${short} ${role}`);

    // Sphinx has roles only for the languages that it knows, and `:ref:` for any label. Labels ignore case.
    const label = (text: string): boolean => list(text.toLowerCase(), 'std:label', id, short);
    const stem = `${whole}-${kind}`;
    let isLabelled = [short, whole].map(label).includes(true) || label(stem);
    while (!isLabelled) {
      const count = (counts.get(stem) ?? 1) + 1;
      counts.set(stem, count);
      isLabelled = label(`${stem}-${count}`);
    }
  }
}

/** Sphinx takes a number from the third word on for the priority, so `status code 404` becomes `status code-404`. */
function readableName(name: string): string {
  return /\s/.test(name) ? oneLine(name).replace(/(?<= .*) (?=-?\d+(?: |$))/g, '-') : name;
}
