import type { SchemaContext } from 'astro/content/config';
import { z } from 'astro/zod';
import type { PageData } from '../site/collection/page-data.ts';
import type { SymbolData } from '../site/collection/symbol-data.ts';

/** A schema of `Data` and of what an extension adds to it or replaces. */
type Extended<Data, Extension extends z.ZodType> = z.ZodType<
  Omit<Data, keyof z.output<Extension>> & z.output<Extension>
>;

const text = z.string();
const maybe = text.optional();

const page = z.object({
  title: text,
  description: maybe,
  kind: z.enum(['guide', 'reference']),
  route: text,
  href: text,
  reader: text,
  file: text,
  sourceUrl: maybe,
  editUrl: maybe,
  symbols: z.array(z.object({ name: text, kind: text, anchor: text, signature: text, summary: text })),
  anchors: z.array(z.object({ id: text, kind: text, text })),
  links: z.array(z.object({ href: text, route: maybe, anchor: maybe })),
  backlinks: z.array(z.object({ route: text, href: text, title: text, anchor: maybe })),
  frontMatter: z.record(text, z.unknown()),
});

/**
 * The schema of {@link PageData}. The fields of `extend` are filled from each page's front matter, or replace
 * docmoor's fields of the same name. For `image()`, `extend` is a function of Astro's schema context.
 *
 * @example
 * ```ts
 * docmoorSchema({ extend: z.object({ tags: z.array(z.string()).default([]) }) });
 * ```
 */
export function docmoorSchema(): z.ZodType<PageData>;
export function docmoorSchema<Extension extends z.ZodType>(options: {
  extend: Extension;
}): Extended<PageData, Extension>;
export function docmoorSchema<Extension extends z.ZodType>(options: {
  extend: (context: SchemaContext) => Extension;
}): (context: SchemaContext) => Extended<PageData, Extension>;
export function docmoorSchema({
  extend,
}: {
  extend?: z.ZodType | ((context: SchemaContext) => z.ZodType);
} = {}): z.ZodType | ((context: SchemaContext) => z.ZodType) {
  if (typeof extend === 'function') return (context) => extended(extend(context));
  return extend ? extended(extend) : page;
}

function extended(extension: z.ZodType): z.ZodType {
  // Zod's `and` refuses two schemas that give one field different values, so the extension's fields go first.
  const replaced = extension instanceof z.ZodObject ? Object.keys(extension.shape) : [];
  const kept = Object.entries(page.shape).filter(([name]) => !replaced.includes(name));
  return z.object(Object.fromEntries(kept)).and(extension);
}

/** The schema of {@link SymbolData}. */
export function docmoorSymbolSchema(): z.ZodType<SymbolData> {
  return z.object({
    name: text,
    qualifiedName: text,
    kind: text,
    isType: z.boolean(),
    signature: text,
    summary: text,
    deprecated: maybe,
    since: maybe,
    module: text,
    route: text,
    anchor: text,
    parent: maybe,
    href: text,
    file: text,
    line: z.number(),
    sourceUrl: maybe,
  });
}
