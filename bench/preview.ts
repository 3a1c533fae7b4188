import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { docmoorBin, median } from './measure.ts';

export interface PreviewRun {
  medianSeconds: number;
  worstSeconds: number;
}

/** Edits a module under `docmoor dev`, and times each save until its page has the new word. `root` is a copy. */
export async function timePreview(
  file: string,
  files: string[],
  flags: string[],
  root: string,
  saves = 7,
): Promise<PreviewRun> {
  const args = [docmoorBin, 'dev', ...files, ...flags, '--routes', 'flat', '--port', '0'];
  const server = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const page = `${await addressIn(server.stdout)}${file.replace(/^.*\/|\.nim$/g, '')}.html`;
    const original = readFileSync(join(root, file), 'utf8');
    await fetch(page);
    const times: number[] = [];
    for (let save = 0; save < saves; save++) {
      await sleep(1000);
      const start = performance.now();
      writeFileSync(join(root, file), `## Marker${save}.\n##\n${original}`);
      await untilPageHas(page, `Marker${save}`);
      times.push((performance.now() - start) / 1000);
    }
    return { medianSeconds: median(times, (time) => time), worstSeconds: Math.max(...times) };
  } finally {
    server.kill();
  }
}

async function addressIn(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const address = /Serving (\S+)/.exec(line)?.[1];
    if (address) return address;
  }
  throw new Error('docmoor dev did not start');
}

async function untilPageHas(page: string, word: string): Promise<void> {
  for (let attempt = 0; attempt < 300; attempt++) {
    await sleep(50);
    if ((await (await fetch(page)).text()).includes(word)) return;
  }
  throw new Error(`${page} never showed the edit`);
}
