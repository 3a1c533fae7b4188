import type { ReadContext } from '../../../model/readers.ts';
import type { PageVersion } from '../../../model/version.ts';
import { catalogOf } from './catalog.ts';
import type { AntoraFile } from './file.ts';
import { idOf, idOfAlias, routeOfId, startsVersion } from './routes.ts';

/** A page's place among the versions of its component, if that has several. */
export function versionOf(
  antoraFile: AntoraFile,
  aliases: string[],
  context: ReadContext,
): PageVersion | undefined {
  const { name, version } = antoraFile.component;
  const catalog = catalogOf(context);
  const versions = catalog.versionsOf(name);
  if (versions.length < 2 || !versions.includes(version)) return undefined;
  const ids = [idOf(antoraFile), ...aliases.flatMap((alias) => idOfAlias(alias, antoraFile, context) ?? [])];
  const labels = catalog.partsOf(name, version).map(({ displayVersion }) => displayVersion);
  return {
    manual: name,
    // Only one of a version's folders need give a `display_version`. Antora calls the nameless version "default".
    label: labels.find((label) => label !== version) ?? (version || 'default'),
    rank: catalog.byAge(name).indexOf(version),
    isCurrent: version === versions[0],
    names: ids.map((id) => routeOfId({ ...id, version: '' })),
    isStart: startsVersion(antoraFile, context),
  };
}
