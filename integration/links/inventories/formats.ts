import { extensionOf } from '../../base/paths.ts';
import type { InventoryFormat, ListedDocument } from '../../model/inventory.ts';
import type { Language } from '../../model/readers.ts';
import { decode } from '../../sources/encoding.ts';
import { listingPath, readListing } from './listing.ts';
import { readSphinx, sphinxMark, sphinxPath } from './sphinx.ts';

/** Every kind of inventory that can be read: docmoor's, Sphinx's, and those that languages bring. */
export class InventoryFormats {
  /** The files that list a whole site, best first. */
  readonly siteFiles: string[];
  /** The extensions of the files that list one page. */
  readonly extensions: string[];
  readonly #languages: readonly Language[];
  readonly #formats: InventoryFormat[];

  constructor(languages: readonly Language[]) {
    this.#languages = languages;
    this.#formats = languages.flatMap(({ inventory }) => inventory ?? []);
    this.siteFiles = [listingPath, sphinxPath, ...this.#formats.flatMap(({ siteFile }) => siteFile ?? [])];
    this.extensions = this.#formats.map(({ extension }) => extension);
  }

  of(language: string | undefined): InventoryFormat | undefined {
    return this.#languages.find(({ name }) => name === language)?.inventory;
  }

  /** Whether an address is that of an inventory's file, rather than of a site. */
  namesFile({ pathname }: URL): boolean {
    const endings = ['.htm', '.html', ...this.siteFiles.map(extensionOf), ...this.extensions];
    return endings.includes(extensionOf(pathname.replace(/.*\//, '')));
  }

  /** Tells the kind of an inventory by its content. Throws with the cause if it is none. */
  async parse(bytes: Buffer, mostBytes: number): Promise<ListedDocument[]> {
    if (bytes.toString('latin1', 0, sphinxMark.length) === sphinxMark)
      return readSphinx(bytes, mostBytes, (domain) => this.of(domain)?.hasBareNames ?? false);
    const text = decode(bytes)?.text;
    if (text === undefined) throw new Error('it is not an inventory');
    // A brace alone does not mean JSON: an index may start with the operator `{}`.
    if (/^\s*\{\s*"/.test(text)) return readListing(text);
    for (const format of this.#formats) {
      const documents = await format.read(text);
      if (documents) return documents;
    }
    throw new Error('it is not an inventory');
  }
}
