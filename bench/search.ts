// Types random symbol names into a built site's search, in Chromium: `node bench/search.ts SITE`.

import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Command } from 'commander';
import fc from 'fast-check';
import type { Page } from 'playwright-core';
import type { PackedIndex } from '../integration/site/search/format.ts';
import { launchBrowser } from '../test/support/browser.ts';
import { serve } from '../test/support/cli.ts';

interface Flags {
  count: string;
  seed: string;
  page: string;
}

interface Trial {
  name: string;
  first: string;
  /** For each key, the milliseconds until its symbols were painted. Infinite if there were none. */
  latencies: number[];
}

const command = new Command('search')
  .argument('<site>', "a built site's folder")
  .option('--count <number>', 'how many names to type', '500')
  .option('--seed <number>', 'chooses the names', '1')
  .option('--page <path>', 'the page to search from, below the base', '')
  .parse();
await benchmark(resolve(command.args[0] ?? ''), command.opts());

async function benchmark(folder: string, flags: Flags): Promise<void> {
  const index = readFileSync(join(folder, '_docmoor/search/symbols.json'));
  const { modules }: PackedIndex = JSON.parse(index.toString());
  const all = [...new Set(modules.flatMap(({ groups }) => groups.map(([name]) => name)))];
  const size = Math.min(Number(flags.count), all.length);
  const [names = []] = fc.sample(fc.shuffledSubarray(all, { minLength: size, maxLength: size }), {
    seed: Number(flags.seed),
    numRuns: 1,
  });

  const server = await serve(folder, ['preview', '--out', folder]);
  try {
    report(await typeAll(server.url + flags.page, names));
    console.log(`Index: ${all.length} names, ${(gzipSync(index).length / 1000).toFixed(0)} kB gzipped`);
    console.log(`Machine: ${cpus().length} × ${cpus()[0]?.model}`);
  } finally {
    await server.stop();
  }
}

async function typeAll(url: string, names: string[]): Promise<Trial[]> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    // The index is loaded before any key is timed.
    await page.goto(`${url}?q=${encodeURIComponent(names[0] ?? '')}`);
    await page.getByRole('option').first().waitFor();
    const trials: Trial[] = [];
    for (const name of names) trials.push(await typeName(page, name));
    return trials;
  } finally {
    await browser.close();
  }
}

async function typeName(page: Page, name: string): Promise<Trial> {
  await page.keyboard.press('ControlOrMeta+A');
  const latencies: number[] = [];
  for (const key of name) {
    const timer = await page.evaluateHandle(timeNextKey);
    await page.keyboard.type(key);
    latencies.push(await timer.evaluate(({ latency }) => latency));
  }
  const first = await page.evaluate(() => {
    const title = document.querySelector('[role=option] .dm-search-name');
    const scope = title?.querySelector('.dm-search-scope')?.textContent ?? '';
    return title?.textContent?.slice(scope.length) ?? '';
  });
  return { name, first, latencies };
}

/** Runs in the page. It measures from the key's own time stamp to the end of the frame that shows new symbols. */
function timeNextKey(): { latency: Promise<number> } {
  const firstSymbol = (): Element | null => document.querySelector('[role=option]:has(.dm-search-name)');
  const before = firstSymbol();
  const latency = new Promise<number>((settle) => {
    const onKey = ({ timeStamp }: Event): void => {
      const onFrame = (): void => {
        const now = firstSymbol();
        if (now && now !== before) setTimeout(() => settle(performance.now() - timeStamp));
        else if (performance.now() - timeStamp > 2000) settle(Number.POSITIVE_INFINITY);
        else requestAnimationFrame(onFrame);
      };
      requestAnimationFrame(onFrame);
    };
    // A letter that is not on the keyboard has no `keydown`. The first of the two events settles it.
    for (const type of ['keydown', 'beforeinput']) addEventListener(type, onKey, { once: true });
  });
  return { latency };
}

function report(trials: Trial[]): void {
  const misses = trials.filter(({ name, first }) => name !== first);
  const right = trials.length - misses.length;
  console.log(
    `First result: ${right} of ${trials.length} right (${((100 * right) / trials.length).toFixed(1)}%)`,
  );
  for (const { name, first } of misses) console.log(`  ${name} gave ${first || 'nothing'}`);

  const latencies = trials.flatMap((trial) => trial.latencies).sort((a, b) => a - b);
  const percentiles = [50, 90, 95, 99, 100].map((percent) => {
    const latency = latencies[Math.ceil((latencies.length * percent) / 100) - 1] ?? Number.NaN;
    return `${percent === 100 ? 'max' : `p${percent}`} ${latency.toFixed(1)} ms`;
  });
  console.log(`Key to painted symbols, ${latencies.length} keys: ${percentiles.join(', ')}`);
}
