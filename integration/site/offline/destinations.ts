import { posix } from 'node:path';
import { remember } from '../../base/collections.ts';
import { type Addresses, encodePath, tryDecode } from '../../links/addresses.ts';
import { isExternal } from '../../links/urls.ts';

/** Knows which file of a written site an address leads to, and the way there from any other. */
export class Destinations {
  readonly #files: Set<string>;
  readonly #addresses: Addresses;
  /** By folder and address. Most links are in the sidebar, and so on every page. */
  readonly #ways = new Map<string, string>();

  constructor(files: string[], addresses: Addresses) {
    this.#files = new Set(files);
    this.#addresses = addresses;
  }

  /** The file that a server would answer with, for an address that is written in the file `from`. */
  fileAt(address: string, from: string): string | undefined {
    const [path] = splitPath(address);
    const name = path && !isExternal(path) ? this.#nameOf(path, from) : undefined;
    if (name === undefined) return undefined;
    const [page, index] = [`${name.replace(/\/$/, '')}.html`, posix.join(name, 'index.html')];
    const candidates = name.endsWith('/') ? [index, page] : [name, page, index];
    return candidates.find((file) => this.#files.has(file));
  }

  /** In `a/index.html`, `/b/#c` becomes `../b/index.html#c`. An address outside the site gets its host, if known. */
  relative(address: string, from: string): string {
    const [path, rest] = splitPath(address);
    if (!path || isExternal(path)) return address;
    return remember(this.#ways, `${posix.dirname(from)}\0${path}`, () => this.#wayTo(path, from)) + rest;
  }

  #wayTo(path: string, from: string): string {
    const name = this.fileAt(path, from) ?? this.#nameOf(path, from);
    if (name !== undefined) return wayBetween(from, name);
    return (path.startsWith('/') && this.#addresses.absolute(path)) || path;
  }

  #nameOf(path: string, from: string): string | undefined {
    if (path.startsWith('/')) return this.#addresses.pathOf(posix.normalize(path));
    const name = posix.join(posix.dirname(from), tryDecode(path)).replace(/^\.\/?$/, '');
    return /^\.\.(\/|$)/.test(name) ? undefined : name;
  }
}

/** The address by which one file of a site reaches another, or a folder. */
export function wayBetween(from: string, to: string): string {
  const way = encodePath(posix.relative(posix.dirname(`/${from}`), `/${to}`) || '.');
  // `std:io.html` would be taken for an address with a scheme.
  return (/^[^/]*:/.test(way) ? './' : '') + way + (to.endsWith('/') ? '/' : '');
}

/** Its path, and its query and fragment. */
function splitPath(address: string): [string, string] {
  const end = address.search(/[?#]|$/);
  return [address.slice(0, end).trim(), address.slice(end)];
}
