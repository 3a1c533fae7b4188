import type { BlockContent, RootContent } from 'mdast';
import type { LinkedPage } from '../../links/linked.ts';
import { routesOf } from '../../links/locales/translations.ts';
import type { Publisher } from '../../site/publisher.ts';
import { summaryOf } from '../../site/render/summary.ts';
import type { Site } from '../../site/site.ts';
import { speakingAs } from '../../site/words/choose.ts';
import { pagePath } from '../shared/page-path.ts';
import { heading, list, paragraph } from './blocks.ts';
import { linkTo, text } from './inline.ts';
import { makeLinksRelative } from './offline.ts';
import { copyOf } from './page.ts';
import { type Unwritten, writeAll } from './write-task.ts';

const directoryName = 'llms.txt';

const markdownCopies: Publisher = {
  serves: (path) => path.endsWith('.md'),
  publish: (site) =>
    writeAll(
      site.pages.flatMap((page) =>
        pathsOf(page, site).map((path) => unwritten(path, copyOf(page, speakingAs(page, site)), site)),
      ),
      site.settings,
    ),
};

/** Lists the copies, in the format of llmstxt.org. */
const directory: Publisher = {
  serves: (path) => path === directoryName,
  publish(site) {
    const { title, description } = site.settings;
    const content = [
      heading(1, [text(title)]),
      ...(description
        ? [{ type: 'blockquote' as const, children: paragraph([text(description.trim())]) }]
        : []),
      ...section(site.words.guides, 'guide', site),
      ...section(site.words.reference, 'reference', site),
    ];
    return writeAll([unwritten(directoryName, content, site)], site.settings);
  },
};

/** The site for tools that read text. */
export const textPublishers: Publisher[] = [directory, markdownCopies];

function unwritten(path: string, content: RootContent[], { settings, addresses }: Site): Unwritten {
  if (settings.offline) makeLinksRelative(content, path, addresses);
  return { path, json: JSON.stringify(content) };
}

/** A copy cannot redirect, so a page that has moved to its language's folder has one at both addresses. */
function pathsOf(page: LinkedPage, site: Site): string[] {
  return routesOf(page).map((route) => pagePath({ ...page, route }, 'md', site));
}

function section(title: string, kind: LinkedPage['kind'], site: Site): BlockContent[] {
  const items = site.pages.filter((page) => page.kind === kind).map((page) => item(page, site));
  return items.length > 0 ? [heading(2, [text(title)]), list(items)] : [];
}

function item(page: LinkedPage, site: Site): BlockContent[] {
  const link = linkTo(site.addresses.file(pagePath(page, 'md', site)), [text(page.title)], site.addresses);
  const summary = (page.description ?? summaryOf(page.body)).trim();
  return paragraph(summary ? [link, text(`: ${summary}`)] : [link]);
}
