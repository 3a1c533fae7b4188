import * as v from 'valibot';
import type { ListedDocument } from '../../model/inventory.ts';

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
  holders: v.optional(v.array(v.string())),
  group: optionalText,
  shape: v.optional(shapeSchema),
});

const placeSchema = v.object({
  id: v.string(),
  kind: v.picklist(['heading', 'label', 'term']),
  text: v.string(),
});

const documentSchema = v.object({
  address: v.string(),
  name: v.string(),
  title: v.string(),
  language: optionalText,
  symbols: v.array(symbolSchema),
  places: v.array(placeSchema),
  reexports: v.optional(v.array(v.object({ module: v.string(), names: v.array(v.string()) }))),
  isPartial: v.optional(v.boolean()),
});

export const listingVersion = 1;
const listingSchema = v.object({
  version: v.literal(listingVersion),
  documents: v.array(documentSchema),
});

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
