import { dirname, join } from 'node:path';
import type { UnplacedFinding } from '../model/finding.ts';
import { knownOrigin } from '../model/origin.ts';
import type { LinkContext } from './context.ts';
import type { LinkedPage } from './linked.ts';
import { placesInOrigin, stemsInManual } from './origins.ts';

/** A link's target that is not there. */
export interface Absent {
  /** As written, but decoded. */
  path: string;
  /** Where it was sought. Absolute. */
  places: string[];
  /** The link gives a page's address, and not a file's name. */
  isAddress: boolean;
}

/** A note in place of an error, if the project's own build is likely to make the target. */
export function generatedTarget(
  absent: Absent,
  page: LinkedPage,
  context: LinkContext,
): UnplacedFinding | undefined {
  const isGenerated = [isIgnoredByGit, isPageOfUnreadModule, isInUnreadSection].some((test) =>
    test(absent, page, context),
  );
  if (!isGenerated) return undefined;
  return {
    code: 'generated-target',
    message: `${absent.path} is not there, but the project's own build seems to make it.`,
    hint: 'Generate it first, or add what it is made from to the sources.',
  };
}

/** A note in place of a missing anchor, on a page that docmoor could not fill in. */
export function anchorInGap({ message }: UnplacedFinding): UnplacedFinding {
  return {
    code: 'generated-target',
    message: `${message} It may be in a part that docmoor could not fill in.`,
    hint: 'The link leads to the top of the page. Look there for an include, an import or a directive.',
  };
}

function isIgnoredByGit(
  { path, places, isAddress }: Absent,
  page: LinkedPage,
  { files }: LinkContext,
): boolean {
  const top = files.topOf(dirname(page.file.path));
  const isIgnored = (file: string): boolean => files.isIgnored(file, top);
  const origin = knownOrigin(page);
  // For an address, its source counts: many projects ignore `*.html`, which says nothing of one page.
  const stems = [...places, ...(origin ? stemsInManual(path, origin) : [])];
  const sources = stems.flatMap((stem) =>
    ['.md', '.mdx'].map((ending) => stem.replace(/(?:\.html?|\/)?$/, ending)),
  );
  // Rules that ignore the linking page too say nothing about what the build makes.
  return (isAddress ? sources : places).some(isIgnored) && !isIgnored(page.file.path);
}

/** `api/kiln/glaze.html`, where the project has the module `kiln/glaze` or `src/kiln/glaze` outside the sources. */
function isPageOfUnreadModule({ path }: Absent, page: LinkedPage, context: LinkContext): boolean {
  const { files, settings, pageIndex } = context;
  const module = /^[./]*[^./][^/]*\/(.+)\.html$/.exec(path)?.[1];
  if (!module) return false;
  const top = files.topOf(dirname(page.file.path));
  const candidates = settings.languages
    .flatMap(({ extensions }) => extensions)
    .flatMap((extension) => ['', 'src'].map((folder) => join(top, folder, module + extension)));
  return candidates.some((file) => files.kindOf(file) === 'file' && !pageIndex.atPath(file));
}

/** `/blog/hello` where `blog/` is not among the sources, or `/api/pot` where a plugin makes all the pages in `/api/`. */
function isInUnreadSection({ path, isAddress }: Absent, page: LinkedPage, context: LinkContext): boolean {
  const { files, pageIndex } = context;
  const origin = knownOrigin(page);
  if (!origin || !isAddress) return false;
  if (origin.hasPluginPages && !pageIndex.origins.hasPagesBeside(path, origin)) return true;
  const isUnread = (folder: string): boolean => {
    const sources = files.list(folder).filter((name) => /\.mdx?$/.test(name));
    return sources.length > 0 && !sources.some((name) => pageIndex.atPath(join(folder, name)));
  };
  const section = /^\/[^/]+/.exec(path)?.[0];
  return !!section && placesInOrigin(`${section}/`, origin).some(isUnread);
}
