import { dirname, join } from 'node:path';
import { commonFolder, isWithin } from '../base/paths.ts';
import type { Settings } from '../options/settings.ts';
import type { FoundFile } from './discover.ts';
import { HostSite } from './host-site.ts';
import type { ProjectFiles } from './project-files.ts';

const frontPage = /^(readme|index)\.(md|markdown|mdx|rst|adoc|asciidoc)$/i;

/** The project's README, as the home page of a site whose sources bring none. */
export function readmeForHome(
  settings: Settings,
  files: ProjectFiles,
  found: readonly FoundFile[],
): FoundFile[] {
  const { root, sources } = settings;
  const [first] = sources;
  if (settings.sourcesOnly || !first) return [];
  // A list of single files says exactly what the site holds.
  if (sources.every(({ path, project }) => !project && files.kindOf(path) !== 'folder')) return [];
  if (!sources.every(({ path }) => isWithin(root, path)) || new HostSite(settings, files).hasHome) return [];
  const unprefixed = sources
    .filter(({ prefix }) => prefix === undefined)
    .map(({ path }) => files.folderOf(path));
  const top = unprefixed.length > 0 ? commonFolder(unprefixed) : root;
  const isFront = ({ path }: FoundFile): boolean =>
    [top, root].includes(dirname(path)) && frontPage.test(path.slice(dirname(path).length + 1));
  // A README inside a source that was not found has been excluded on purpose.
  if (found.some(isFront) || sources.some(({ path }) => path === root)) return [];
  const name = files.list(root).find((candidate) => frontPage.test(candidate) && /^readme/i.test(candidate));
  if (!name) return [];
  const path = join(root, name);
  return [
    { path, source: { ...first, path, prefix: undefined, label: undefined, markup: undefined }, named: true },
  ];
}
