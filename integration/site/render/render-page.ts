import type { ElementContent } from 'hast';
import type { LinkedPage } from '../../links/linked.ts';
import { signatureText, withMembers } from '../../model/symbol.ts';
import { element } from '../../model/tree.ts';
import type { Entry, EntryHeading, EntrySymbol, Surroundings } from '../entry.ts';
import { packagesOnHome } from '../packages.ts';
import type { Site } from '../site.ts';
import { speakingAs } from '../words/choose.ts';
import type { Highlighter } from './highlight.ts';
import { htmlOf } from './html.ts';
import { belowTitle, renderImportLine, renderPackage } from './package.ts';
import { renderProse } from './prose.ts';
import { renderBadges } from './reference/badges.ts';
import { appendicesOf } from './reference/dependencies.ts';
import { arrangeSections, introductionOf } from './reference/outline.ts';
import { renderSections, sectionHeading } from './reference/sections.ts';
import { descriptionOf, hasTitle, summaryOf } from './summary.ts';
import { headingNodes, renderToc, withSections } from './toc.ts';

/** An entry without what depends on its place in the site. */
export type PageContent = Omit<Entry, 'route' | 'href' | 'canonicalUrl' | keyof Surroundings>;

export async function renderPage(
  page: LinkedPage,
  whole: Site,
  highlighter: Highlighter,
): Promise<PageContent> {
  const site = speakingAs(page, whole);
  await highlighter.load([page]);
  const { words, codeLinks } = site;
  const context = { page, site, words, highlighter, codeLinks, permalinkLabel: words.permalink };
  const headings = headingsOf(page);
  const sections = arrangeSections(page, site);
  const appendices = appendicesOf(page, site);
  const opening = [
    ...missingTitle(page),
    ...renderBadges(page, words),
    ...renderImportLine(page, highlighter, words),
    ...(page.compiled ? [] : renderProse(introductionOf(page, site), context)),
  ];
  // A compiled page's text is not in this HTML, so nothing can be put below its title.
  const packages = (page.localised ?? page).route === '' && !page.compiled ? packagesOnHome(site, page) : [];
  return {
    kind: page.kind === 'reference' ? 'reference' : 'guide',
    title: page.title,
    description: descriptionOf(page),
    reader: page.reader,
    file: page.file.name,
    sourceUrl: site.repositories.view(page.file.path),
    editUrl: site.repositories.edit(page.file.path),
    html: htmlOf([
      ...belowTitle(
        opening,
        packages.map((presented) => renderPackage(presented, highlighter, words)),
      ),
      ...renderSections(sections, context),
      ...appendices.flatMap(({ label, id, content }) => [sectionHeading(label, id, words), ...content]),
    ]),
    compiled: !!page.compiled,
    tocHtml: renderToc([...withSections(headingNodes(headings), sections, page), ...appendices]),
    headings,
    symbols: symbolsOf(page),
  };
}

function missingTitle({ kind, body, title }: LinkedPage): ElementContent[] {
  return kind === 'guide' && hasTitle(body) ? [] : [element('h1', {}, [title])];
}

function headingsOf({ anchors }: LinkedPage): EntryHeading[] {
  return [...anchors.values()]
    .filter(({ kind, symbol }) => kind === 'heading' && !symbol)
    .map(({ depth = 1, id, text }) => ({ depth, slug: id, text }));
}

function symbolsOf(page: LinkedPage): EntrySymbol[] {
  return withMembers(page.symbols).map((symbol) => {
    const { name, kind, anchor, docs } = symbol;
    return { name, kind, anchor, signature: signatureText(symbol), summary: summaryOf(docs, page) };
  });
}
