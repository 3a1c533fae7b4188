import { appendFileSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { emptySite } from './empty-site.ts';
import { docmoorBin, inTurns, type Measurement, measureNode } from './measure.ts';
import { timeNimDoc } from './nim-doc.ts';
import { timePreview } from './preview.ts';

const program = new Command('npm run bench --')
  .description('Times docmoor, an empty Astro site and the nim on PATH, side by side.')
  .argument('<folder>', 'the project')
  .argument('[list]', 'a text file that names the files to document, relative to the project (default: all)')
  .option('--doctype <dialect>', 'passed on to docmoor')
  .option('--runs <count>', 'how often each is timed; the median is shown', Number, 3)
  .option('--no-nim', 'leave out nim doc')
  .option('--against <bin>', 'also time this other install of docmoor')
  .option('--preview', 'also time a save under docmoor dev')
  .option('--copies <count>', 'also build that many copies of the files as one site', Number)
  .parse();

const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
const [folder = '', list] = program.args.map(fromCaller);
const { doctype, runs, nim, against, preview, copies } = program.opts();
const named = list ? readFileSync(list, 'utf8').split('\n').filter(Boolean) : [];
const files = list ? named : readdirSync(folder, { recursive: true, encoding: 'utf8' });
const flags = doctype ? ['--doctype', doctype] : [];
const scratch = mkdtempSync(join(tmpdir(), 'docmoor-bench-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

const sizeOf = (name: string): number => statSync(join(folder, name)).size;
const modules = files.filter((name) => name.endsWith('.nim'));
const [largest] = modules.toSorted((a, b) => sizeOf(b) - sizeOf(a));

function describe({ seconds, peakBytes, stderr, remark }: Measurement): string {
  const stages = [...stderr.matchAll(/^time (.+): (.+) s$/gm)].map(([, stage, time]) => `${stage} ${time}`);
  const whole = `${seconds.toFixed(2)} s, ${remark ?? `peak ${(peakBytes / 1e9).toFixed(2)} GB`}`;
  return stages.length > 0 ? `${whole}\n  ${stages.join(', ')}` : whole;
}

/** Copies the top-level folders that the files are in, as their includes are there too. */
function copyProject(to: string): string {
  for (const top of new Set(files.map((file) => file.split('/')[0] ?? file))) {
    cpSync(join(folder, top), join(to, top), { recursive: true, dereference: true });
  }
  return to;
}

function medianPageKilobytes(site: string): string {
  const pages = readdirSync(site, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.html'),
  );
  const sizes = pages.map((name) => statSync(join(site, name)).size).sort((a, b) => a - b);
  return ((sizes[sizes.length >> 1] ?? 0) / 1000).toFixed(1);
}

/** Unless a `cache` is named, the run has a new, empty one. */
function run(bin: string, args: string[], cwd: string, cache?: string): Promise<Measurement> {
  process.env.XDG_CACHE_HOME = cache ? join(scratch, cache) : mkdtempSync(join(scratch, 'cache-'));
  return measureNode([bin, ...args, ...flags], cwd);
}

function buildArgs(out: string, paths = named): string[] {
  return ['build', ...paths, '--out', join(scratch, out), '--timings'];
}

const checkAgain = (): Promise<Measurement> => run(docmoorBin, ['check', ...named], folder, 'checked');
await checkAgain();
const kinds = new Map([
  ['build', () => run(docmoorBin, buildArgs('site'), folder)],
  ['check', () => run(docmoorBin, ['check', ...named], folder)],
  ['a second check', checkAgain],
  ['empty Astro site', emptySite(join(scratch, 'empty'))],
]);
if (largest) {
  const edited = copyProject(join(scratch, 'edited'));
  const rebuild = (): Promise<Measurement> => run(docmoorBin, buildArgs('rebuilt'), edited, 'warm');
  await rebuild();
  kinds.set(`build after an edit to ${largest}`, () => {
    appendFileSync(join(edited, largest), `\n## Edited at ${Date.now()}.\n`);
    return rebuild();
  });
}
if (against) {
  kinds.set("the other's build", () => run(fromCaller(against), buildArgs('other'), folder));
  kinds.set("the other's check", () => run(fromCaller(against), ['check', ...named], folder));
}
if (nim)
  kinds.set('nim doc', () => timeNimDoc(list ? named : modules, folder, mkdtempSync(join(scratch, 'nim-'))));

console.log(`Node ${process.version}; ${cpus().length} × ${cpus()[0]?.model}`);
const results = await inTurns(kinds, runs);
for (const [name, result] of results) console.log(`${name}: ${describe(result)}`);

const peer = results.get('nim doc');
for (const [name, { seconds }] of results) {
  if (peer && name !== 'nim doc')
    console.log(`  ${name}: ${(peer.seconds / seconds).toFixed(1)} times as fast`);
}

if (preview && largest) {
  const copy = copyProject(join(scratch, 'previewed'));
  const { medianSeconds, worstSeconds } = await timePreview(largest, named, flags, copy);
  console.log(
    `save to updated page (${largest}): median ${medianSeconds.toFixed(2)} s, worst ${worstSeconds.toFixed(2)} s`,
  );
}

if (copies) {
  const names = Array.from({ length: copies }, (_, index) => `copy${index}`);
  for (const name of names) copyProject(join(scratch, 'copies', name));
  const paths = names.flatMap((name) => named.map((file) => `${name}/${file}`));
  const large = await run(docmoorBin, buildArgs('large', paths), join(scratch, 'copies'));
  const ratio = large.seconds / (results.get('build')?.seconds ?? Number.NaN);
  console.log(`${copies} copies, in ${ratio.toFixed(1)} times the time of one: ${describe(large)}`);
  const [one, many] = ['site', 'large'].map((site) => medianPageKilobytes(join(scratch, site)));
  console.log(`  median page: ${one} kB in one copy, ${many} kB in ${copies}`);
}
