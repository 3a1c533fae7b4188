import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { markdownLimits, tooDeep, tooSlow } from './limits.ts';
import type { Syntax } from './parse.ts';
import type { Range } from './positions.ts';

/** A part of a text that the parser must not be given, and why. */
export interface Hazard {
  range: Range;
  reason: string;
}

/** In MDX's JavaScript, 8,000 open brackets are enough to overflow the stack. */
const harmlessBrackets = 2000;

const trialScript = `
  const [library, parser, features] = process.argv.slice(1);
  const text = require('node:fs').readFileSync(0, 'utf8');
  import(library).then((satteri) => satteri[parser](text, { features: JSON.parse(features) })).catch(() => {});
`;

/**
 * satteri is native code, so it cannot be interrupted, and a stack overflow in it ends the process.
 * Both need a huge block, such as a word between a million asterisks. A text that has large blocks
 * is therefore tried in a process of its own. If that fails, those blocks are the hazards.
 */
export function hazardsIn(text: string, syntax: Syntax): Hazard[] {
  const blocks = largeBlocks(text);
  const reason = blocks.length > 0 ? failureOf(text, syntax) : undefined;
  return reason ? blocks.map((range) => ({ range, reason })) : [];
}

function largeBlocks(text: string): Range[] {
  const blocks: Range[] = [];
  let start = 0;
  for (const gap of text.matchAll(/\n\s*\n|$/g)) {
    if (isLarge(text.slice(start, gap.index))) blocks.push([start, gap.index]);
    start = gap.index + gap[0].length;
  }
  return blocks;
}

function isLarge(block: string): boolean {
  if (block.length >= markdownLimits.harmlessLength) return true;
  return block.length > harmlessBrackets && block.split(/[([{<]/).length > harmlessBrackets;
}

function failureOf(text: string, { parser, features }: Syntax): string | undefined {
  const library = pathToFileURL(createRequire(import.meta.url).resolve('satteri')).href;
  const { error, signal, status } = spawnSync(
    process.execPath,
    ['--eval', trialScript, library, parser, JSON.stringify(features)],
    { input: text, timeout: markdownLimits.seconds * 1000, windowsHide: true },
  );
  if (error && 'code' in error && error.code === 'ETIMEDOUT') return tooSlow;
  const windowsStackOverflow = 0xc00000fd;
  return signal || status === windowsStackOverflow ? tooDeep : undefined;
}
