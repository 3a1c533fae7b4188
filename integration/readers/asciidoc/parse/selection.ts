import type { ReadContext } from '../../../model/readers.ts';
import { type SourceFile, type Span, textOf } from '../../../model/source-file.ts';

export interface Selection {
  lines: Span[];
  /** Missing and unclosed tags. */
  findings: { message: string; hint: string; span?: Span }[];
}

/** A finding that has no place in the included file stands at the directive. */
export function reportSelection(
  { findings }: Selection,
  directive: Span,
  target: string,
  context: ReadContext,
): void {
  for (const { span, ...finding } of findings) {
    if (span) context.report({ code: 'bad-markup', ...finding, span });
    else context.report({ code: 'missing-include', ...finding, span: directive, target });
  }
}

/** The lines of a stretch of a file, without their line ends. */
export function linesOf(file: SourceFile, from = 0): Span[] {
  const lines: Span[] = [];
  for (let start = from; start < file.text.length; ) {
    const lineEnd = file.text.indexOf('\n', start);
    const end = lineEnd < 0 ? file.text.length : lineEnd;
    lines.push(file.span(start, end));
    start = end + 1;
  }
  return lines;
}

/** The lines that an include's `lines`, `tag` or `tags` attribute asks for. */
export function select(
  file: SourceFile,
  { lines, tag, tags }: Record<string, string | undefined>,
): Selection {
  if (lines) return { lines: byNumber(linesOf(file), itemsOf(lines)), findings: [] };
  const filters = itemsOf(tag ?? tags ?? '').filter((filter) => filter !== '!');
  return filters.length > 0 ? byTag(file, filters) : { lines: linesOf(file), findings: [] };
}

function itemsOf(list: string): string[] {
  return list.split(/[,;]/).flatMap((item) => item.trim() || []);
}

/** A range is `4`, `4..9`, or `4..` and `4..-1` for the rest of the file. */
function byNumber(lines: Span[], ranges: string[]): Span[] {
  const reach = new Map<number, number>();
  for (const range of ranges) {
    const [from = '', to = from] = range.split('..');
    const first = Math.max(1, Number.parseInt(from, 10));
    const last = to === '' || to.startsWith('-') ? lines.length : Number.parseInt(to, 10) || 0;
    reach.set(first, Math.max(last, reach.get(first) ?? 0));
  }
  let until = 0;
  return lines.filter((_, index) => {
    until = Math.max(until, reach.get(index + 1) ?? 0);
    return index < until;
  });
}

/** What `tags=a;!b;*;**` says. `*` stands for every region that is not named, and `**` for all lines. */
class TagFilter {
  readonly named: Map<string, boolean>;
  readonly takesUntagged: boolean;
  readonly #takesOthers: boolean | undefined;

  constructor(filters: string[]) {
    const all = new Map(filters.map((filter) => [filter.replace(/^!/, ''), !filter.startsWith('!')]));
    this.named = new Map([...all].filter(([name]) => name !== '*' && name !== '**'));
    const onlyExcludes = ![...all.values()].includes(true);
    this.takesUntagged = all.get('**') ?? (all.has('*') ? filters[0] === '!*' : onlyExcludes);
    const startsByExcluding = [...this.named.values()][0] === false;
    this.#takesOthers = all.get('*') ?? (all.get('**') === false && startsByExcluding ? true : undefined);
  }

  takes(name: string, outer: Region | undefined): boolean {
    const inherited = outer?.isTaken ?? this.takesUntagged;
    if (outer && !inherited) return this.named.get(name) ?? false;
    return this.named.get(name) ?? this.#takesOthers ?? inherited;
  }
}

interface Region {
  name: string;
  isTaken: boolean;
  marker: Span;
}

function byTag(file: SourceFile, filters: string[]): Selection {
  const filter = new TagFilter(filters);
  const open: Region[] = [];
  const seen = new Set<string>();
  const lines: Span[] = [];
  for (const line of linesOf(file)) {
    const [, edge, name = ''] = /\b(tag|end)::(\S{1,200}?)\[\](?=\s|$)/.exec(textOf(line)) ?? [];
    if (edge === 'tag') {
      seen.add(name);
      open.push({ name, isTaken: filter.takes(name, open.at(-1)), marker: line });
    } else if (edge) {
      const index = open.findLastIndex((region) => region.name === name);
      if (index >= 0) open.splice(index, 1);
    } else if (open.at(-1)?.isTaken ?? filter.takesUntagged) lines.push(line);
  }
  const absent = [...filter.named].filter(([name, isWanted]) => isWanted && !seen.has(name));
  const findings = [
    ...absent.map(([name]) => ({
      message: `${file.name} has no tag "${name}".`,
      hint: seen.size > 0 ? `Its tags are: ${[...seen].slice(0, 20).join(', ')}.` : 'It has no tags at all.',
    })),
    ...open
      .filter(({ name }) => filter.named.has(name))
      .map(({ name, marker }) => ({
        message: `The tag "${name}" is never closed.`,
        hint: `Add a comment with end::${name}[].`,
        span: marker,
      })),
  ];
  return { lines, findings };
}
