import * as v from 'valibot';
import { parseDocument } from 'yaml';
import { namesLanguage, tagOf } from '../base/languages.ts';
import { asTyped } from '../base/yaml.ts';
import { Excerpt } from '../model/excerpt.ts';
import type { Finding } from '../model/finding.ts';
import type { FrontMatter } from '../model/page.ts';
import type { SourceFile } from '../model/source-file.ts';

/** Other tools' keys, and other meanings of ours, are passed over. */
function lenient<Schema extends v.GenericSchema>(schema: Schema) {
  return v.fallback(v.optional(schema), undefined);
}

const text = lenient(v.pipe(v.union([v.string(), v.boolean()]), v.transform(String)));
const number = lenient(v.pipe(v.string(), v.transform(Number), v.number()));
const schema = v.object({
  title: text,
  description: text,
  // Other tools use this key for a programming language too.
  lang: lenient(v.pipe(v.string(), v.check(namesLanguage), v.transform(tagOf))),
  markup: text,
  sidebar: lenient(v.object({ label: text, order: number, hidden: lenient(v.boolean()) })),
});

export interface SplitFile {
  frontMatter: FrontMatter;
  /** All its keys, also other tools'. Numbers are the text that was typed. */
  keys: Record<string, unknown>;
  body: Excerpt;
  finding?: Finding;
}

export function splitFrontMatter(file: SourceFile): SplitFile {
  const whole = { frontMatter: {}, keys: {}, body: new Excerpt(file) };
  const empty = /^---[ \t]*\n(?:[ \t]*\n){0,50}---[ \t]*(?:\n|$)/.exec(file.text);
  if (empty) return { ...whole, body: whole.body.slice(empty[0].length) };
  // The first key tells front matter from a rule or an overlined title.
  const opening = /^---[ \t]*\n(?=(?:[ \t]*(?:#.*)?\n){0,50}["']?[\w-]+["']?[ \t]*:\s)/.exec(file.text);
  const closing = opening && /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/.exec(file.text);
  if (!opening || !closing) return whole;

  const document = parseDocument(file.text.slice(opening[0].length, closing.index), { prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    const finding: Finding = {
      code: 'bad-markup',
      message: `The front matter is not valid YAML: ${error.message}.`,
      hint: 'It is shown as text until that is fixed. Quote a value that holds a colon.',
      span: file.span(Math.min(opening[0].length + error.pos[0], closing.index)),
    };
    return { ...whole, finding };
  }
  const keys = asTyped(document);
  return {
    frontMatter: v.parse(v.fallback(schema, {}), keys),
    keys,
    body: whole.body.slice(closing.index + closing[0].length),
  };
}
