import { dirname, resolve } from 'node:path';
import { messageOf } from '../../../../base/errors.ts';
import { extensionOf } from '../../../../base/paths.ts';
import type { ReadContext } from '../../../../model/readers.ts';
import type { SourceFile, Span } from '../../../../model/source-file.ts';
import { isRecord, merged, parseData } from './data.ts';
import { isScript, Scripts } from './script.ts';

/** A generator's settings, or a part of them. Users write these, so any key may be missing or of another type. */
export class Config {
  /** The folder of the config file, which its paths start from. */
  readonly folder: string;
  readonly value: unknown;
  /** The config file, and then those that it inherits from or imports. */
  readonly files: readonly SourceFile[];

  constructor(folder: string, value: unknown, files: readonly SourceFile[]) {
    this.folder = folder;
    this.value = value;
    this.files = files;
  }

  /** The part that these keys lead to, one within the other. */
  at(...keys: string[]): Config {
    const step = (value: unknown, key: string): unknown =>
      isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    return this.#part(keys.reduce(step, this.value));
  }

  text(...keys: string[]): string | undefined {
    const { value } = this.at(...keys);
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  }

  number(...keys: string[]): number | undefined {
    const number = Number.parseFloat(this.text(...keys) ?? '');
    return Number.isNaN(number) ? undefined : number;
  }

  /** The items of a list. */
  items(): Config[] {
    return Array.isArray(this.value) ? this.value.map((item) => this.#part(item)) : [];
  }

  /** The keys of a mapping, each with its value. */
  entries(): [string, Config][] {
    return Object.keys(isRecord(this.value) ? this.value : {}).map((key) => [key, this.at(key)]);
  }

  /** The first value of a key at any depth, such as `toc` among the items of `markdown_extensions`. */
  find(key: string): Config | undefined {
    if (this.at(key).value !== undefined) return this.at(key);
    for (const part of [...this.items(), ...this.entries().map(([, value]) => value)]) {
      const found = part.find(key);
      if (found) return found;
    }
    return undefined;
  }

  mentions(text: string): boolean {
    return this.files.some((file) => file.text.includes(text));
  }

  /** Where a value is first written in the files. It is sought as text, since parsing keeps no positions. */
  placeOf(words: string): Span | undefined {
    const pattern = new RegExp(`(?<![\\w/.#-])${words.replace(/\W/g, '\\$&')}(?![\\w/.#-])`);
    const file = this.files.find(({ text }) => pattern.test(text));
    return file ? file.span(file.text.search(pattern)) : this.files[0]?.span(0);
  }

  #part(value: unknown): Config {
    return new Config(this.folder, value, this.files);
  }
}

/** Reads YAML, TOML, JSON, or what a script exports. A file that is missing or broken gives an empty config. */
export function readConfig(path: string, context: ReadContext): Config {
  const files: SourceFile[] = [];
  const open = (wanted: string): unknown => {
    const file = context.read(wanted);
    if (!file || files.includes(file)) return undefined;
    files.push(file);
    try {
      if (isScript(wanted)) return scripts.exportOf(file);
      const data = parseData(file.text, extensionOf(wanted));
      const parent = isRecord(data) && data.INHERIT;
      return typeof parent === 'string' ? merged(open(resolve(dirname(wanted), parent)), data) : data;
    } catch (error) {
      context.report({
        code: 'unread-config',
        message: `This file could not be read: ${messageOf(error).split('\n')[0]}`,
        hint: "Until that is fixed, the manual is read with its generator's defaults.",
        span: file.span(0),
      });
      return undefined;
    }
  };
  const scripts = new Scripts(context, files);
  return new Config(dirname(path), open(path), files);
}
