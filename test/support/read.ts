import { locate } from '../../integration/model/source-file.ts';
import type { Options } from '../../integration/options/options.ts';
import { settle } from '../../integration/options/settings.ts';
import { Library } from '../../integration/read/library.ts';
import { discover } from '../../integration/sources/discover.ts';
import { ProjectFiles } from '../../integration/sources/project-files.ts';
import { type Files, project } from './project.ts';

/** Reads files with only the `languages` and `markups` given in the options, and links nothing. */
export async function readFiles(files: Files, options: Options) {
  const settings = settle(options, { root: project(files) }, { languages: [], markups: [] });
  const disk = new ProjectFiles(settings);
  const { pages, findings } = await new Library(settings).read(discover(settings, disk).found, disk);
  return {
    pages: pages.map(({ page }) => page),
    findings: findings.map((finding) => ({ ...finding, ...locate(finding.span) })),
  };
}
