import { mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import * as v from 'valibot';
import { compareText, groupBy } from '../base/collections.ts';
import { causeOf, messageOf, UserError } from '../base/errors.ts';
import type { RatedFinding } from '../model/finding.ts';
import { statOf } from '../sources/disk.ts';
import { decode } from '../sources/encoding.ts';

const version = 1;
const contextLength = 40;

const entrySchema = v.object({
  file: v.string(),
  code: v.string(),
  subject: v.string(),
  context: v.string(),
});
const baselineSchema = v.object({ version: v.literal(version), findings: v.array(entrySchema) });

/**
 * A known finding. It has no line number, so that it survives edits. `context` is the text before it,
 * and only tells which of several like findings is the new one.
 */
export type BaselineEntry = v.InferOutput<typeof entrySchema>;

export interface Comparison {
  fresh: RatedFinding[];
  known: RatedFinding[];
  /** Entries whose finding has been mended. */
  stale: BaselineEntry[];
}

/** A file that is not there is an empty baseline. */
export function readBaseline(path: string): BaselineEntry[] {
  if (!statOf(path)) return [];
  const name = basename(path);
  const damaged = (cause: string): UserError =>
    new UserError(
      `The baseline ${name} cannot be read: ${cause}.`,
      'Restore it, or delete it and run `docmoor check --update-baseline`.',
    );
  let content: unknown;
  try {
    content = JSON.parse(decode(readFileSync(path))?.text ?? '');
  } catch (error) {
    throw damaged(error instanceof SyntaxError ? 'it is not JSON' : causeOf(error));
  }
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(version)) }), content)) {
    throw new UserError(
      `The baseline ${name} has version ${content.version}, and this docmoor reads version ${version}.`,
      'Upgrade docmoor.',
    );
  }
  const result = v.safeParse(baselineSchema, content);
  if (result.success) return result.output.findings;
  throw damaged(`${v.getDotPath(result.issues[0]) ?? 'its content'} is missing or wrong`);
}

/** One entry a line, in an order that moving text about does not change, so that it merges well. */
export async function writeBaseline(path: string, entries: BaselineEntry[]): Promise<void> {
  const lines = entries.map((entry) => `\n    ${JSON.stringify(entry)}`).sort(compareText);
  const { default: writeAtomically } = await import('write-file-atomic');
  try {
    mkdirSync(dirname(path), { recursive: true });
    await writeAtomically(path, `{\n  "version": ${version},\n  "findings": [${lines.join(',')}\n  ]\n}\n`);
  } catch (error) {
    throw new UserError(
      `Cannot write the baseline: ${messageOf(error)}.`,
      'Name another file with --baseline.',
    );
  }
}

export function entryFor({ file, code, target, message, span, column }: RatedFinding): BaselineEntry {
  const context = span.file.text.slice(span.start - Math.min(column - 1, contextLength), span.start).trim();
  // A message may name a line, which moves.
  return { file, code, subject: target || message.replace(/(?<=:|line )\d+/g, '_'), context };
}

/** Each entry excuses one finding, so a second use of a known broken link is new. */
export function applyBaseline(findings: RatedFinding[], entries: BaselineEntry[]): Comparison {
  const [known, stale] = [new Set<RatedFinding>(), new Set(entries)];
  const loosely = ({ file, code, subject }: BaselineEntry): string => [file, code, subject].join('\0');
  const exactly = (entry: BaselineEntry): string => `${loosely(entry)}\0${entry.context}`;
  for (const keyOf of entries.length > 0 ? [exactly, loosely] : []) {
    const unclaimed = groupBy(stale, keyOf);
    for (const finding of findings) {
      const entry = known.has(finding) ? undefined : unclaimed.get(keyOf(entryFor(finding)))?.pop();
      if (!entry) continue;
      known.add(finding);
      stale.delete(entry);
    }
  }
  return {
    fresh: findings.filter((finding) => !known.has(finding)),
    known: [...known],
    stale: [...stale],
  };
}
