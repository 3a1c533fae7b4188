import { closest } from 'fastest-levenshtein';
import iconv from 'iconv-lite';
import * as v from 'valibot';
import { UserError } from '../base/errors.ts';
import { tagOf } from '../base/languages.ts';
import { type Code, defaultSeverities } from '../model/codes.ts';
import { doctypes, type Language, type Markup } from '../model/readers.ts';
import type { Options, SidebarItem } from './options.ts';

/** An object of optional keys that answers an unknown key with the nearest known one. */
function record<const Entries extends v.ObjectEntries>(entries: Entries) {
  return v.strictObject(entries, (issue) =>
    issue.expected === 'never'
      ? `There is no such option. Did you mean "${closest(String(issue.input), Object.keys(entries))}"?`
      : `Expected ${issue.expected} but received ${issue.received}`,
  );
}

/** Unlike a union, this keeps the object's own messages. */
function stringOr<Schema extends v.GenericSchema>(schema: Schema) {
  return v.lazy((input) => (typeof input === 'string' ? v.string() : schema));
}

function reader<T>() {
  const shape = v.object({ name: v.string(), extensions: v.array(v.string()), read: v.function() });
  return v.custom<T>((input) => v.is(shape, input), 'A reader needs `name`, `extensions` and `read`.');
}

const text = v.optional(v.string());
const texts = v.optional(v.array(v.string()));
const flag = v.optional(v.boolean());
const encoding = v.pipe(
  v.string(),
  v.check(
    (name) => iconv.encodingExists(name),
    'There is no such encoding. Name one such as windows-1251 or shift_jis.',
  ),
);
const readingOptions = {
  doctype: v.optional(v.picklist(doctypes)),
  project: flag,
  internal: flag,
  useCompiler: flag,
  encoding: v.optional(encoding),
  attributes: v.optional(v.record(v.string(), v.string())),
};

const source = record({
  path: v.string(),
  prefix: text,
  label: text,
  exclude: texts,
  markup: text,
  flavour: text,
  importPaths: texts,
  jsondoc: text,
  ...readingOptions,
});

const tag = v.pipe(
  v.string(),
  v.check((name) => !!tagOf(name), 'That is not a language tag. Give one such as ja or pt-BR.'),
);
const locale = record({
  lang: tag,
  path: v.optional(
    v.pipe(v.string(), v.regex(/^[\p{L}\p{N}][\p{L}\p{N}_-]*$/u, 'Give the name of one folder.')),
  ),
  label: text,
  dir: v.optional(v.picklist(['ltr', 'rtl'])),
});
const locales = v.array(v.lazy((input) => (typeof input === 'string' ? tag : locale)));

const sidebarItem: v.GenericSchema<SidebarItem> = v.union(
  [
    v.string(),
    record({ label: v.string(), path: v.string() }),
    record({ label: v.string(), link: v.string() }),
    record({ label: v.string(), items: v.array(v.lazy(() => sidebarItem)) }),
  ],
  'A sidebar item is a path, or has a `label` and one of `path`, `link` and `items`.',
);

const severity = v.optional(v.picklist(['error', 'warning', 'info', 'off']));
const severities = Object.fromEntries(Object.keys(defaultSeverities).map((code) => [code, severity]));

const schema = record({
  version: v.optional(v.literal(1, 'These options are for a newer docmoor. Upgrade it.')),
  title: text,
  description: text,
  lang: text,
  locale: v.optional(
    v.lazy((input) => (input === false ? v.literal(false) : typeof input === 'string' ? tag : locales)),
  ),
  translations: flag,
  words: v.optional(v.record(tag, v.record(v.string(), stringOr(v.record(v.string(), v.string()))))),
  sources: v.optional(v.array(stringOr(source))),
  routes: v.optional(v.picklist(['tree', 'flat'])),
  ...readingOptions,
  symbolOrder: v.optional(v.picklist(['grouped', 'source'])),
  synonyms: v.optional(v.array(v.array(v.string()))),
  git: v.optional(
    v.lazy((input) =>
      input === false ? v.literal(false) : record({ url: text, commit: text, devel: text }),
    ),
  ),
  history: v.optional(stringOr(v.array(v.string()))),
  versions: v.optional(stringOr(v.array(v.string()))),
  redirects: v.optional(v.record(v.string(), v.string())),
  offline: flag,
  cache: flag,
  workers: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
  strict: flag,
  severity: v.optional(record(severities as Record<Code, typeof severity>)),
  baseline: v.optional(v.union([v.string(), v.literal(false)])),
  inventories: v.optional(v.array(stringOr(record({ from: v.string(), url: text })))),
  external: flag,
  allowPrivate: flag,
  skipExternal: texts,
  allow: texts,
  rawHtml: v.optional(v.picklist(['sanitize', 'trust'])),
  pages: flag,
  sidebar: v.optional(v.array(sidebarItem)),
  logo: text,
  accent: v.optional(v.pipe(v.string(), v.regex(/^[\w#(),.%/ -]+$/, 'That is not a CSS colour.'))),
  customCss: texts,
  components: v.optional(record({ Header: text, Footer: text, Layout: text })),
  languages: v.optional(v.array(reader<Language>())),
  markups: v.optional(v.array(reader<Markup>())),
});

export function validateOptions(input: unknown): Options {
  const result = v.safeParse(schema, input);
  if (result.success) return result.output;
  const lines = result.issues.map((issue) => `${v.getDotPath(issue) ?? 'options'}: ${issue.message}`);
  throw new UserError(
    `docmoor's options are not valid.\n  ${lines.join('\n  ')}`,
    'The Options page of the manual lists them all.',
  );
}
