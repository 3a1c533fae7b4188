import { slug } from 'github-slugger';
import { posixRelative, withoutExtension } from '../base/paths.ts';
import type { Anchor, Page } from '../model/page.ts';
import type { SourceSettings } from '../model/readers.ts';
import { startOf } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import { discover } from '../sources/discover.ts';
import type { ProjectFiles } from '../sources/project-files.ts';
import type { Library } from './library.ts';
import { wholeFrontMatterOf } from './whole-front-matter.ts';

/**
 * Reads the pages that Starlight publishes, each with its `route`, so that links can lead to and from them.
 * They are Starlight's to show, so what is wrong with their markup is not reported.
 */
export async function readHostPages(
  library: Library,
  settings: Settings,
  files: ProjectFiles,
): Promise<Page[]> {
  const path = settings.hostPagesDir;
  if (!path || files.kindOf(path) !== 'folder') return [];
  const source: SourceSettings = {
    path,
    markup: 'markdown',
    exclude: ['_*.*'],
    project: false,
    importPaths: [],
    attributes: {},
  };
  const { found } = discover({ ...settings, sources: [source] }, files);
  const markdown = found.filter((file) => /\.(md|mdx|markdown)$/.test(file.path));
  const { pages } = await library.read(markdown, files);
  return pages.flatMap(({ page }) => asPublished(page, path) ?? []);
}

function asPublished(page: Page, folder: string): Page | undefined {
  const { slug: ownSlug, draft } = wholeFrontMatterOf(page.file);
  if (draft === true) return undefined;
  const segments = withoutExtension(posixRelative(folder, page.file.path)).split('/');
  const id = typeof ownSlug === 'string' ? ownSlug : segments.map((name) => slug(name)).join('/');
  const title: Anchor = { id: '_top', kind: 'alias', text: page.title, names: [], span: startOf(page.file) };
  return {
    ...page,
    reader: 'starlight',
    route: id.replace(/^\/|(^|\/)index$|\/$/g, ''),
    redirects: undefined,
    anchors: new Map([...page.anchors, [title.id, title]]),
    compiled: false,
    // Components add ids of their own. A link to one is checked in the built site.
    hasUnlistedAnchors: page.compiled,
  };
}
