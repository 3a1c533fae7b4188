import { join } from 'node:path';
import * as v from 'valibot';
import type { ReadContext } from '../../../model/readers.ts';

const text = v.fallback(v.optional(v.string()), undefined);
const folders = v.array(v.string());

/** A field of the wrong type is passed over. */
const fields = v.object({
  name: text,
  version: text,
  description: text,
  private: v.optional(v.unknown()),
  exports: v.optional(v.unknown()),
  source: text,
  types: text,
  typings: text,
  module: text,
  main: text,
  workspaces: v.fallback(v.optional(v.union([folders, v.object({ packages: folders })])), undefined),
});

export type Manifest = v.InferOutput<typeof fields>;

/** The `package.json` of a folder, if it has a valid one. */
export function manifestIn(folder: string, context: ReadContext): Manifest | undefined {
  const file = context.read(join(folder, 'package.json'));
  try {
    return file && v.parse(fields, JSON.parse(file.text));
  } catch {
    return undefined;
  }
}

/** What can be imported, such as `.` or `./icons/*`, each with the files that its conditions name. */
export function exportsOf(manifest: Manifest): Map<string, string[]> {
  const { exports, source, types, typings, module, main } = manifest;
  if (!exports) {
    const targets = targetsIn([source, types, typings, module, main]);
    return new Map(targets.length > 0 ? [['.', targets]] : []);
  }
  const subpaths = typeof exports === 'object' ? Object.entries(exports) : [];
  if (!subpaths[0]?.[0].startsWith('.')) return new Map([['.', targetsIn(exports)]]);
  return new Map(subpaths.map(([subpath, value]) => [subpath, targetsIn(value)]));
}

function targetsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(targetsIn) : [];
}
