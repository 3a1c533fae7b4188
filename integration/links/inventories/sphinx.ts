/**
 * Sphinx's `objects.inv` is four lines of header, then deflated lines of the form
 *
 *     name domain:role priority address title
 *
 * where a `$` that ends the address stands for the name, and so does a title of `-`.
 */

import { inflateSync } from 'node:zlib';
import { remember } from '../../base/collections.ts';
import { documentAt, type ListedDocument, splitLink } from '../../model/inventory.ts';
import { tryDecode } from '../addresses.ts';

export const sphinxPath = 'objects.inv';
export const sphinxMark = '# Sphinx inventory version ';

const typeRoles = new Set(['class', 'enum', 'exception', 'interface', 'struct', 'type']);

interface Entry {
  name: string;
  domain: string;
  role: string;
  link: string;
  title: string;
}

export function readSphinx(
  bytes: Buffer,
  mostBytes: number,
  hasBareNames: (domain: string) => boolean,
): ListedDocument[] {
  const header = /^# Sphinx inventory version 2\r?\n(.*\r?\n){3}/.exec(
    bytes.toString('latin1', 0, 4096),
  )?.[0];
  if (!header) throw new Error('only version 2 of objects.inv can be read');
  const documents = new Map<string, ListedDocument>();
  for (const line of inflated(bytes.subarray(header.length), mostBytes).split('\n')) {
    const entry = parseEntry(line);
    if (!entry) continue;
    const [address, id] = splitLink(entry.link);
    const document = remember(documents, address, () => ({ ...documentAt(address), isPartial: true }));
    add(document, tryDecode(id), entry, hasBareNames(entry.domain));
  }
  return [...documents.values()];
}

function inflated(bytes: Buffer, mostBytes: number): string {
  try {
    return inflateSync(bytes, { maxOutputLength: mostBytes }).toString();
  } catch (error) {
    throw new Error(error instanceof RangeError ? 'it is too large once unpacked' : 'it is damaged');
  }
}

/** A name and a title may both have spaces, so the role and the priority are found first. */
function parseEntry(line: string): Entry | undefined {
  const words = line.trimEnd().split(' ');
  const at = words.findIndex(
    (word, index) => index > 0 && word.includes(':') && /^-?\d+$/.test(words[index + 1] ?? ''),
  );
  if (at < 0) return undefined;
  const [type = '', , link = '', ...title] = words.slice(at);
  const [domain = '', ...role] = type.split(':');
  const name = words.slice(0, at).join(' ');
  const shown = title.join(' ');
  return {
    name,
    domain,
    role: role.join(':'),
    link: link.replace(/\$$/, () => name),
    title: shown === '-' ? name : shown,
  };
}

function add(
  document: ListedDocument,
  id: string,
  { name, domain, role, title }: Entry,
  isBare: boolean,
): void {
  if (domain === 'std' && role === 'doc') Object.assign(document, { name, title });
  else if (domain === 'std' || role === 'module') {
    if (id) document.places.push({ id, kind: role === 'term' ? 'term' : 'label', text: title });
  } else {
    document.language ??= domain;
    const holders = name.split(/\.(?=[\p{L}_])|::/u);
    // An operator such as `..` holds dots of its own.
    const [, module, operator] = /^([\w/]+)\.(\W+)$/.exec(name) ?? [];
    const own = operator ?? holders.pop() ?? name;
    const path = module ? [module] : holders;
    // The path starts with the module, which is no part of a bare name.
    const kept = isBare ? path.slice(1) : path;
    const isType = typeRoles.has(role);
    document.symbols.push({
      id,
      name: own,
      kind: role.replaceAll('-', ' '),
      isType,
      holders: kept.length > 0 ? kept : undefined,
    });
  }
}
