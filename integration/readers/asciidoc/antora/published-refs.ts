import * as v from 'valibot';
import { parse } from 'yaml';
import { attempt } from '../../../base/errors.ts';
import type { PublishedRefs } from '../../../model/readers.ts';
import type { SourceFile } from '../../../model/source-file.ts';

/** A list, or one string with commas. */
const names = v.fallback(
  v.optional(
    v.union([
      v.array(v.string()),
      v.pipe(
        v.string(),
        v.transform((list) => list.split(/,(?![^{]*\})/)),
      ),
    ]),
  ),
  undefined,
);
const refs = { branches: names, tags: names };
const playbookFields = v.object({
  content: v.object({ ...refs, sources: v.array(v.object({ ...refs, url: v.string() })) }),
});

/** The branches and tags of the playbook's own repository that it names. Other repositories are not fetched. */
export function refsInPlaybook(config: SourceFile): PublishedRefs[] {
  // Every value is read as text, so that the branch `1.0` does not become `1`.
  const fields = attempt(() => parse(config.text, { schema: 'failsafe', merge: true, logLevel: 'error' }));
  const playbook = v.safeParse(playbookFields, fields);
  if (!playbook.success) return [];
  const { content } = playbook.output;
  return content.sources
    .filter(({ url }) => /^(?:\.{1,2}\/?)+$/.test(url))
    .flatMap(({ branches = content.branches, tags = content.tags }): PublishedRefs[] => [
      { kind: 'branch', patterns: patternsOf(branches), config },
      { kind: 'tag', patterns: patternsOf(tags), config },
    ]);
}

/** `HEAD` and `.` are the working tree, and `~` is YAML for none. */
function patternsOf(written: string[] = []): string[] {
  return written
    .map((pattern) => pattern.trim())
    .filter((pattern) => !['', '~', 'null', '.', 'HEAD'].includes(pattern))
    .flatMap(expanded);
}

/** Git knows no braces: `v{1,2}.{0..9}` is `v1.[0-9]` and `v2.[0-9]`. */
function expanded(pattern: string): string[] {
  const ranged = pattern.replace(/\{(\d)\.\.(\d)\}/g, '[$1-$2]');
  const [, before, choices, after] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(ranged) ?? [];
  return choices?.split(',').flatMap((choice) => expanded(`${before}${choice}${after}`)) ?? [ranged];
}
