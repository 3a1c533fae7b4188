import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { type Measurement, measureDocmoor } from './measure.ts';
import { timeNimDoc } from './nim-doc.ts';
import { timePreview } from './preview.ts';

const program = new Command('npm run bench --')
  .description('Times docmoor and the nim on PATH on the same files.')
  .argument('<folder>', 'the project')
  .argument('<list>', 'a text file that names the files to document, relative to the project')
  .option('--doctype <dialect>', 'passed on to docmoor')
  .option('--runs <count>', 'how often docmoor is timed; the median is shown', Number, 3)
  .option('--no-nim', 'leave out nim doc')
  .option('--preview', 'also time a save under docmoor dev')
  .option('--copies <count>', 'also build that many copies of the files as one site', Number)
  .parse();

const [folder = '', list = ''] = program.args.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
const { doctype, runs, nim, preview, copies } = program.opts();
const files = readFileSync(list, 'utf8').split('\n').filter(Boolean);
const flags = doctype ? ['--doctype', doctype] : [];
const scratch = mkdtempSync(join(tmpdir(), 'docmoor-bench-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

function describe({ seconds, peakBytes }: Measurement): string {
  return `${seconds.toFixed(2)} s, peak ${(peakBytes / 1e9).toFixed(2)} GB`;
}

function stagesOf({ stderr }: Measurement): string {
  return [...stderr.matchAll(/^time (.+): (.+) s$/gm)]
    .map(([, stage, time]) => `${stage} ${time}`)
    .join(', ');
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

function timeBuild(paths: string[], cwd: string, out: string, times: number): Promise<Measurement> {
  return measureDocmoor(['build', ...paths, ...flags, '--out', out, '--timings'], cwd, times);
}

console.log(`${files.length} files; Node ${process.version}; ${cpus().length} × ${cpus()[0]?.model}`);
const build = await timeBuild(files, folder, join(scratch, 'site'), runs);
console.log(`docmoor build: ${describe(build)}\n  ${stagesOf(build)}`);
const check = await measureDocmoor(['check', ...files, ...flags], folder, runs);
console.log(`docmoor check: ${describe(check)}`);

if (nim) {
  const { version, passes, seconds, failures } = await timeNimDoc(files, folder, join(scratch, 'nim'));
  console.log(
    `nim doc ${version}: ${seconds.toFixed(2)} s; passes: ${passes}; files that it failed on: ${failures}`,
  );
  const ratio = (ours: Measurement): string => (seconds / ours.seconds).toFixed(1);
  console.log(`  build is ${ratio(build)} times as fast, and check ${ratio(check)} times`);
}

if (preview) {
  const { file, medianSeconds, worstSeconds } = await timePreview(
    files,
    flags,
    copyProject(join(scratch, 'edited')),
  );
  console.log(
    `save to updated page (${file}): median ${medianSeconds.toFixed(2)} s, worst ${worstSeconds.toFixed(2)} s`,
  );
}

if (copies) {
  const names = Array.from({ length: copies }, (_, index) => `copy${index}`);
  for (const name of names) copyProject(join(scratch, 'copies', name));
  const paths = names.flatMap((name) => files.map((file) => `${name}/${file}`));
  const large = await timeBuild(paths, join(scratch, 'copies'), join(scratch, 'large'), 1);
  console.log(
    `${copies} copies: ${describe(large)}, ${(large.seconds / build.seconds).toFixed(1)} times one\n  ${stagesOf(large)}`,
  );
  const [one, many] = ['site', 'large'].map((site) => medianPageKilobytes(join(scratch, site)));
  console.log(`  median page: ${one} kB in one copy, ${many} kB in ${copies}`);
}
