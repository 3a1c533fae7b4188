import type { LinkedPage } from '../../links/linked.ts';
import type { Publisher } from '../../site/publisher.ts';
import { summaryOf } from '../../site/render/summary.ts';
import type { Site } from '../../site/site.ts';
import { joinBlocks } from '../shared/flow.ts';
import { pagePath } from '../shared/page-path.ts';
import { heading } from './blocks.ts';
import { escapeLineStart, escapeText } from './escape.ts';
import { linkTo } from './inline.ts';
import { pageAsMarkdown } from './page.ts';

const directoryName = 'llms.txt';

const markdownCopies: Publisher = {
  serves: (path) => path.endsWith('.md'),
  publish: (site) =>
    new Map(site.pages.map((page) => [pagePath(page, 'md', site), pageAsMarkdown(page, site)])),
};

/** Lists the copies, in the format of llmstxt.org. */
const directory: Publisher = {
  serves: (path) => path === directoryName,
  publish(site) {
    const { title, description } = site.settings;
    const parts = [
      heading(1, escapeText(title)),
      description ? `> ${escapeLineStart(escapeText(description.trim()))}` : '',
      section(site.words.guides, 'guide', site),
      section(site.words.reference, 'reference', site),
    ];
    return new Map([[directoryName, `${joinBlocks(parts)}\n`]]);
  },
};

/** The site for tools that read text. */
export const textPublishers: Publisher[] = [directory, markdownCopies];

function section(title: string, kind: LinkedPage['kind'], site: Site): string {
  const items = site.pages.filter((page) => page.kind === kind).map((page) => item(page, site));
  return items.length > 0 ? joinBlocks([heading(2, title), items.join('\n')]) : '';
}

function item(page: LinkedPage, site: Site): string {
  const link = linkTo(escapeText(page.title), site.addresses.file(pagePath(page, 'md', site)), site);
  const summary = escapeText(page.description ?? summaryOf(page.body)).trim();
  return summary ? `- ${link}: ${summary}` : `- ${link}`;
}
