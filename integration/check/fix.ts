import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import writeAtomically from 'write-file-atomic';
import { groupBy } from '../base/collections.ts';
import { causeOf } from '../base/errors.ts';
import type { Edit } from '../model/advice.ts';
import type { RatedFinding } from '../model/finding.ts';
import type { Markup } from '../model/readers.ts';
import { type FileText, textOf } from '../model/source-file.ts';
import {
  type Decoded,
  decode,
  decodeAs,
  encodeAs,
  normaliseLineEnds,
  sizeInFile,
} from '../sources/encoding.ts';

export type Repairable = RatedFinding & { repair: string };

/** The repairs of one file, in order and apart from each other. */
export interface FileRepairs {
  file: FileText;
  repairs: Repairable[];
  /** What is written, in order: the repairs, and the redrawing of the blocks that they are in. */
  edits: Edit[];
}

export function repairsByFile(findings: readonly RatedFinding[], markups: readonly Markup[]): FileRepairs[] {
  const repairable = findings.filter((finding): finding is Repairable => finding.repair !== undefined);
  return [...groupBy(repairable, ({ span }) => span.file.path).values()].flatMap((all) => {
    const repairs: Repairable[] = [];
    for (const finding of all.sort((a, b) => a.span.start - b.span.start)) {
      if (finding.span.start >= (repairs.at(-1)?.span.end ?? 0)) repairs.push(finding);
    }
    return all[0] ? { file: all[0].span.file, repairs, edits: editsFor(repairs, markups) } : [];
  });
}

/** A markup is given all its repairs at once, since several may widen one table. */
function editsFor(repairs: Repairable[], markups: readonly Markup[]): Edit[] {
  const redrawing = markups.flatMap((markup) => {
    const inBlocks = repairs.flatMap(({ span, repair, drawn }) =>
      drawn?.markup === markup.name ? { span, text: repair, block: drawn.block } : [],
    );
    return markup.layOut?.(inBlocks) ?? [];
  });
  const own = repairs.map(({ span, repair }) => ({ span, text: repair }));
  return [...own, ...redrawing].sort((a, b) => a.span.start - b.span.start);
}

/** Writes a file's repairs, or returns why it was left alone. `encoding` is the one that the options name. */
export function writeRepairs(plan: FileRepairs, encoding?: string): string | undefined {
  const { path, text } = plan.file;
  try {
    // A rename would replace a read-only file as readily as any, and root may write to all of them.
    if ((statSync(path).mode & 0o222) === 0) return 'it is read-only';
    accessSync(path, constants.W_OK);
    const bytes = readFileSync(path);
    const decoded = decode(bytes, encoding);
    if (!decoded || normaliseLineEnds(decoded.text) !== text) return 'it has changed since it was read';
    const repaired = spliced(bytes, decoded, plan.edits);
    if (!repaired) return `the new targets cannot be written in it as ${decoded.encoding}`;
    writeAtomically.sync(path, repaired);
    return undefined;
  } catch (error) {
    return causeOf(error);
  }
}

/** A unified diff, with the file's own line ends so that it applies. */
export function diffOf({ file, edits }: FileRepairs, encoding?: string): string {
  const before = decode(readFileSync(file.path), encoding)?.text ?? '';
  if (normaliseLineEnds(before) !== file.text) return '';
  const after = piecesOf(before, edits).map(({ kept, repair }) => kept + repair);
  const [from, to] = [`a/${file.name}`, `b/${file.name}`];
  return createTwoFilesPatch(from, to, before, after.join(''), undefined, undefined, {
    context: 1,
    headerOptions: FILE_HEADERS_ONLY,
  });
}

interface Piece {
  kept: string;
  target: string;
  repair: string;
}

/** Cuts a text that may have CRLF at spans that count each line end as one character. */
function piecesOf(text: string, edits: Edit[]): Piece[] {
  const pieces: Piece[] = [];
  let [done, skipped] = [0, 0];
  let pair = text.indexOf('\r\n');
  for (const { span, text: repair } of edits) {
    for (; pair >= 0 && pair < span.start + skipped; pair = text.indexOf('\r\n', pair + 2)) skipped++;
    pieces.push({ kept: text.slice(done, span.start + skipped), target: textOf(span), repair });
    done = span.end + skipped;
  }
  return [...pieces, { kept: text.slice(done), target: '', repair: '' }];
}

/** Copies every byte but the targets', so that even those that did not decode stay as they are. */
function spliced(bytes: Buffer, decoded: Decoded, edits: Edit[]): Buffer | undefined {
  const { encoding, mark, flaw } = decoded;
  const holds = (part: Buffer, text: string): boolean => decodeAs(part, encoding).text === text;
  const parts: Buffer[] = [];
  let [done, at, offset] = [0, mark.length, 0];
  const pass = (text: string): number => {
    at += sizeInFile(decoded, offset, offset + text.length);
    offset += text.length;
    return at;
  };
  for (const { kept, target, repair } of piecesOf(decoded.text, edits).slice(0, -1)) {
    const [start, end] = [pass(kept), pass(target)];
    // An encoding writes "?" for a letter that it lacks. If it may be the wrong one, only ASCII is safe.
    const fresh = encodeAs(repair, flaw === 'doubtful' ? 'ascii' : encoding);
    if (!holds(fresh, repair) || !holds(bytes.subarray(start, end), target)) return undefined;
    parts.push(bytes.subarray(done, start), fresh);
    done = end;
  }
  return Buffer.concat([...parts, bytes.subarray(done)]);
}
