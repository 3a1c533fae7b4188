import { resolve } from 'node:path';
import { causeOf } from '../../base/errors.ts';
import { userCacheFolder } from '../../base/user-cache.ts';
import type { Finding } from '../../model/finding.ts';
import type { Page } from '../../model/page.ts';
import { SourceFile } from '../../model/source-file.ts';
import type { InventoryOptions } from '../../options/options.ts';
import type { Settings } from '../../options/settings.ts';
import { type Bounds, usualBounds } from './bounds.ts';
import { CacheEntry } from './cache.ts';
import { foreignPage, isWebAddress } from './foreign-page.ts';
import { InventoryFormats } from './formats.ts';
import { listingPath } from './listing.ts';
import { readLocal } from './local.ts';
import { type Fetched, fetchInventory } from './remote.ts';

export interface Foreign {
  pages: Page[];
  findings: Finding[];
}

interface LoadedInventory extends Fetched {
  finding?: Pick<Finding, 'message' | 'hint'>;
}

/** The other sites that the settings name. Each is read once, however often the site is linked. */
export class Inventories {
  readonly #settings: Pick<Settings, 'inventories' | 'root' | 'cache'>;
  readonly #formats: InventoryFormats;
  readonly #bounds: Bounds;
  #loaded: Promise<Foreign> | undefined;

  constructor(
    settings: Pick<Settings, 'inventories' | 'root' | 'cache' | 'languages'>,
    bounds: Partial<Bounds> = {},
  ) {
    this.#settings = settings;
    this.#formats = new InventoryFormats(settings.languages);
    this.#bounds = { ...usualBounds, ...bounds };
  }

  load(): Promise<Foreign> {
    this.#loaded ??= Promise.all(this.#settings.inventories.map((options) => this.#loadOne(options))).then(
      (all) => ({
        pages: all.flatMap(({ pages }) => pages),
        findings: all.flatMap(({ findings }) => findings),
      }),
    );
    return this.#loaded;
  }

  async #loadOne({ from, url }: InventoryOptions): Promise<Foreign> {
    const name = withoutSecrets(from);
    const hasAddress = isWebAddress(url ?? from);
    const { documents, movedTo, finding } = hasAddress ? await this.#read(from, name) : withoutAddress(name);
    const site = siteOf(movedTo ?? from, url, this.#formats);
    const span = new SourceFile(name, name, '').span(0);
    return {
      pages: site
        ? documents.flatMap(
            (document) => foreignPage(document, site, this.#formats.of(document.language)) ?? [],
          )
        : [],
      findings: finding ? [{ code: 'inventory-unavailable', ...finding, span, target: name }] : [],
    };
  }

  async #read(from: string, name: string): Promise<LoadedInventory> {
    if (isWebAddress(from)) return this.#fetch(new URL(from), name);
    try {
      return { documents: await readLocal(resolve(this.#settings.root, from), this.#formats, this.#bounds) };
    } catch (error) {
      const message = `Cannot read the inventory ${name}: ${causeOf(error)}. Links into that site will not resolve.`;
      return { documents: [], finding: { message, hint: 'Correct its path in `inventories`.' } };
    }
  }

  async #fetch(url: URL, name: string): Promise<LoadedInventory> {
    const cache =
      this.#settings.cache === false ? undefined : new CacheEntry(userCacheFolder('inventories'), url);
    const cached = cache?.read();
    if (cached && Math.abs(Date.now() - cached.fetched.getTime()) < this.#bounds.freshMilliseconds)
      return cached;
    try {
      if (url.username || url.password)
        throw new Error('an address with a user name or password is not fetched');
      const fetched = await fetchInventory(url, this.#formats, this.#bounds);
      await cache?.write(fetched);
      return fetched;
    } catch (error) {
      const outcome = cached
        ? `The copy of ${cached.fetched.toISOString().slice(0, 10)} is used.`
        : 'Links into that site will not resolve.';
      const message = `Cannot fetch the inventory ${name}: ${causeOf(error)}. ${outcome}`;
      const hint = 'Check the address and the network, or keep a copy in the project and name that.';
      return { documents: [], ...cached, finding: { message, hint } };
    }
  }
}

/** What the inventory's links are relative to. */
function siteOf(from: string, url: string | undefined, formats: InventoryFormats): URL | undefined {
  const address = withoutSecrets(url ?? from);
  if (!isWebAddress(address)) return undefined;
  if (url === undefined && address.endsWith(`/${listingPath}`))
    return new URL(address.slice(0, -listingPath.length));
  return formats.namesFile(new URL(address)) ? new URL('.', address) : new URL(address.replace(/\/?$/, '/'));
}

function withoutAddress(name: string): LoadedInventory {
  const message = `The inventory ${name} has no http or https address for its links to lead to.`;
  const hint = 'Say where that site is published: `{ from, url }`, or --inventory FROM=URL.';
  return { documents: [], finding: { message, hint } };
}

/** A password or a token in an address must reach neither a page nor a log. */
function withoutSecrets(from: string): string {
  if (!isWebAddress(from)) return from;
  const { origin, pathname } = new URL(from);
  return origin + pathname;
}
