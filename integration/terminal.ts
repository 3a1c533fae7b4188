import colors from 'picocolors';
import { UserError } from './base/errors.ts';
import { plural } from './base/text.ts';
import type { RatedFinding } from './model/finding.ts';
import { counts } from './model/finding.ts';
import type { Progress } from './read/library.ts';

const quietMilliseconds = 1000;

/** Shows what a long run is doing, on standard error, and remembers how long each stage took. */
export class ProgressLine {
  readonly timings = new Map<string, number>();
  readonly #start = performance.now();
  #stage = 'start';
  #stageStart = 0;
  #lastShown = 0;

  readonly report: Progress = (stage, done, total) => {
    const now = performance.now();
    const isNew = stage !== this.#stage;
    if (isNew) this.#enter(stage, now);
    if (now - this.#start < quietMilliseconds) return;
    // A terminal's line is redrawn often. A log gets a line per stage, and more only in a long one.
    if (!isNew && now - this.#lastShown < (process.stderr.isTTY ? 100 : 5000)) return;
    this.#lastShown = now;
    const line = `docmoor: ${stage}${total ? ` ${done}/${total}` : ''}…`;
    process.stderr.write(process.stderr.isTTY ? `\x1b[K${line}\r` : `${line}\n`);
  };

  finish(): void {
    this.#enter('done', performance.now());
    if (process.stderr.isTTY) process.stderr.write('\x1b[K');
  }

  formatTimings(): string {
    return [...this.timings]
      .map(([stage, time]) => `time ${stage}: ${(time / 1000).toFixed(2)} s\n`)
      .join('');
  }

  #enter(stage: string, now: number): void {
    this.timings.set(this.#stage, (this.timings.get(this.#stage) ?? 0) + now - this.#stageStart);
    this.#stage = stage;
    this.#stageStart = now;
  }
}

export function summarise(pages: number, findings: readonly RatedFinding[]): string {
  const count = findings.filter(counts).length;
  return `${plural(pages, 'page')}, ${count > 0 ? plural(count, 'finding') : 'no findings'}.`;
}

/** A stack trace is shown only on request, since it tells the user nothing about the cause. */
export function describeFailure(error: unknown): string {
  const label = colors.red('error:');
  if (!(error instanceof Error)) return `${label} ${error}\n`;
  if (process.env.DOCMOOR_DEBUG) return `${label} ${error.stack}\n`;
  const fallback = error instanceof UserError ? undefined : 'Set DOCMOOR_DEBUG=1 to see where this happened.';
  const hint = ('hint' in error && error.hint) || fallback;
  return `${label} ${error.message}\n${hint ? `  ${hint}\n` : ''}`;
}
