import { basename, join } from 'node:path';
import * as v from 'valibot';
import { append } from '../../../base/collections.ts';
import { limits } from '../../../model/limits.ts';
import type { ReadContext } from '../../../model/readers.ts';

const entrySchema = v.object({
  name: v.string(),
  type: v.string(),
  line: v.optional(v.pipe(v.number(), v.integer()), 1),
  code: v.optional(v.string(), ''),
  description: v.optional(v.string(), ''),
});
const moduleSchema = v.object({ orig: v.string(), entries: v.array(entrySchema) });

export type JsonEntry = v.InferOutput<typeof entrySchema>;
type JsonModule = v.InferOutput<typeof moduleSchema>;

const hint = 'Point the `jsondoc` option at what `nim jsondoc` wrote.';

/** The entries that `nim jsondoc` wrote for the current module, in the file or folder at `path`. */
export function jsonEntriesFor(path: string, outer: ReadContext): JsonEntry[] | undefined {
  const modules = outer.once(`nim jsondoc ${path}`, (context) => modulesAt(path, context));
  const own = outer.file.path;
  const candidates = modules.get(basename(own)) ?? [];
  const [best] = candidates.toSorted((a, b) => agreement(b.orig, own) - agreement(a.orig, own));
  if (!best) return undefined;
  // If only `b/utils.nim` compiled, its entries are not those of `a/utils.nim`.
  const isAnothers = outer
    .siblings()
    .some((other) => agreement(best.orig, other) > agreement(best.orig, own));
  return isAnothers ? undefined : best.entries;
}

/** How many segments two paths share at their ends. The JSON may come from another machine, so their starts differ. */
function agreement(a: string, b: string): number {
  const theirs = segmentsOf(b);
  const first = segmentsOf(a).findIndex((segment, index) => segment !== theirs[index]);
  return first < 0 ? theirs.length : first;
}

/** The segments of a path in reverse: `src/a.nim` gives `a.nim`, `src`. */
function segmentsOf(path: string): string[] {
  return path.split(/[\\/]/).reverse();
}

/** The modules described at `path`, keyed by their source file's name. */
function modulesAt(path: string, context: ReadContext): Map<string, JsonModule[]> {
  const modules = new Map<string, JsonModule[]>();
  const paths = context.isFile(path) ? [path] : jsonFilesIn(path, context, 0);
  if (paths.length === 0) {
    const message = `There is no JSON file at ${basename(path)}.`;
    context.report({ code: 'unreadable-file', message, hint, span: context.file.span(0) });
  }
  for (const jsonPath of paths) {
    const file = context.read(jsonPath);
    const module = file && parse(file.text);
    if (module) append(modules, segmentsOf(module.orig)[0] ?? '', module);
    // `--index:on` leaves an index beside the modules.
    else if (basename(jsonPath) !== 'theindex.json') {
      const message = `${file?.name ?? basename(jsonPath)} is not the output of nim jsondoc.`;
      context.report({ code: 'unreadable-file', message, hint, span: (file ?? context.file).span(0) });
    }
  }
  return modules;
}

function jsonFilesIn(folder: string, context: ReadContext, depth: number): string[] {
  if (depth > limits.includeDepth) return [];
  return context
    .list(folder)
    .map((name) => join(folder, name))
    .flatMap((path) => (path.endsWith('.json') ? [path] : jsonFilesIn(path, context, depth + 1)));
}

export function parse(text: string): JsonModule | undefined {
  try {
    return v.parse(moduleSchema, JSON.parse(text));
  } catch {
    return undefined;
  }
}
