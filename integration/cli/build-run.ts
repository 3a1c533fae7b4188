import { resolve } from 'node:path';
import { buildWithLayout } from '../astro/layout/build.ts';
import { isLayoutCurrent } from '../astro/layout/compiled.ts';
import type { Project } from '../astro/project.ts';
import { StrictFailure } from '../astro/report.ts';
import { posixRelative } from '../base/paths.ts';
import { settle } from '../options/settings.ts';
import { builtInReaders } from '../readers/index.ts';
import { refuseToReplace } from '../site/output-folder.ts';
import { readManifest, writeManifest } from '../site/output-manifest.ts';
import { replaceFolder } from '../site/replace-folder.ts';
import { describeFailure, ProgressLine } from '../terminal.ts';
import type { BuildFlags } from './build.ts';

/** Builds the site, and only then puts it in the place of the last one. */
export async function build(project: Project, flags: BuildFlags): Promise<'done' | 'findings'> {
  const { options, host } = project;
  host.outDir = resolve(flags.out ?? host.outDir);
  const settings = settle(options, host, builtInReaders);
  refuseToReplace(host.outDir, settings);

  const line = new ProgressLine();
  try {
    const built =
      !project.astroConfig && isLayoutCurrent()
        ? await buildWithLayout(project, line)
        : await (await import('../astro/run.ts')).buildWithAstro(project, line);
    // Written again, as other integrations may have added files since.
    if (project.astroConfig) writeManifest(built, readManifest(built)?.base ?? '/');
    refuseToReplace(host.outDir, settings);
    replaceFolder(host.outDir, built);
  } catch (error) {
    if (!(error instanceof StrictFailure)) throw error;
    process.stderr.write(describeFailure(error));
    return 'findings';
  }
  if (flags.timings) process.stderr.write(line.formatTimings());
  const shown = flags.out ?? posixRelative(host.root, host.outDir);
  const seconds = (performance.now() / 1000).toFixed(1);
  process.stdout.write(
    `Built ${shown} in ${seconds} s. To see it: docmoor preview${flags.out ? ` --out ${shown}` : ''}\n`,
  );
  return 'done';
}
