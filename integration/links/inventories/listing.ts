import { posix } from 'node:path';
import * as v from 'valibot';

const optionalText = v.optional(v.string());

const shapeSchema = v.object({
  generics: v.optional(v.array(v.string())),
  parameters: v.optional(v.array(v.object({ name: v.string(), type: optionalText, default: optionalText }))),
  result: optionalText,
  form: optionalText,
});

const symbolSchema = v.object({
  id: v.string(),
  name: v.string(),
  kind: v.string(),
  isType: v.optional(v.boolean()),
  /** The names of what holds it, outermost first. */
  holders: v.optional(v.array(v.string())),
  /** The id that its overloads share, if the page has one. */
  group: optionalText,
  shape: v.optional(shapeSchema),
});

const placeSchema = v.object({
  id: v.string(),
  kind: v.picklist(['heading', 'label', 'term']),
  text: v.string(),
});

const documentSchema = v.object({
  /** Relative to the site's address. */
  address: v.string(),
  /** What `importdoc`, imports and `name.html` call it, perhaps after some folders. */
  name: v.string(),
  title: v.string(),
  /** A module's language. A guide has none. */
  language: optionalText,
  symbols: v.array(symbolSchema),
  places: v.array(placeSchema),
  /** The modules of the same site, by name, whose symbols it passes on. */
  reexports: v.optional(v.array(v.object({ module: v.string(), names: v.array(v.string()) }))),
  /** Whether the page may have headings that are not listed. */
  isPartial: v.optional(v.boolean()),
});

export const listingVersion = 1;
const listingSchema = v.object({
  version: v.literal(listingVersion),
  documents: v.array(documentSchema),
});

/** Every kind of inventory is read into these and written from these. */
export type ListedDocument = v.InferOutput<typeof documentSchema>;
export type ListedSymbol = v.InferOutput<typeof symbolSchema>;
export type ListedPlace = v.InferOutput<typeof placeSchema>;

/** Where a docmoor site publishes its whole listing. */
export const listingPath = '_docmoor/inventory.json';

export function readListing(text: string): ListedDocument[] {
  const content: unknown = JSON.parse(text);
  const result = v.safeParse(listingSchema, content, { abortEarly: true });
  if (result.success) return result.output.documents;
  const isNewer = v.is(v.object({ version: v.pipe(v.number(), v.gtValue(listingVersion)) }), content);
  throw new Error(isNewer ? 'it was written by a newer docmoor' : 'it is not an inventory');
}

export function writeListing(documents: ListedDocument[]): string {
  return JSON.stringify({ version: listingVersion, documents });
}

/** An empty document for the page at an address, named as its file or its folder is. */
export function documentAt(address: string): ListedDocument {
  const name = address.replace(/(\/index)?\.html?$|\/$/, '');
  return { address, name, title: posix.basename(name), symbols: [], places: [] };
}

/** Splits a link at its first `#`. An operator's anchor may hold more. */
export function splitLink(link: string): [address: string, id: string] {
  const at = link.indexOf('#');
  return at < 0 ? [link, ''] : [link.slice(0, at), link.slice(at + 1)];
}
