// Compares `htmlOf` with `hast-util-to-html` on a project's pages: `node bench/html.ts SOURCES...` in its folder.

import type { ElementContent, RootContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { element } from '../integration/model/tree.ts';
import { Pipeline } from '../integration/pipeline.ts';
import { Highlighter } from '../integration/site/render/highlight.ts';
import { htmlOf } from '../integration/site/render/html.ts';
import { sitePages } from '../integration/site/site-pages.ts';
import { median } from './measure.ts';

const rounds = 5;
const writers = { htmlOf, toHtml: (nodes: ElementContent[]): string => toHtml(nodes) };

const sources = process.argv.slice(2);
const { site } = await new Pipeline(sources.length > 0 ? { sources } : {}, { root: process.cwd() }).run();
const trees: ElementContent[][] = [];
for (const render of sitePages(site, new Highlighter(site.settings)).values()) {
  const { html, tocHtml, sidebarHtml } = await render();
  trees.push(fromHtml(html + tocHtml + sidebarHtml, { fragment: true }).children.flatMap(asRendered));
}

const differing = trees.filter((tree) => writers.htmlOf(tree) !== writers.toHtml(tree)).length;
const megabytes = trees.reduce((sum, tree) => sum + Buffer.byteLength(htmlOf(tree)), 0) / 1e6;
console.log(
  `${trees.length} pages, ${megabytes.toFixed(1)} MB of HTML; ${differing} differ between the writers`,
);
for (const [name, write] of Object.entries(writers)) {
  const times = Array.from({ length: rounds }, () => cpuSeconds(write));
  console.log(`${name}: ${median(times, Number).toFixed(2)} s of CPU, the median of ${rounds} rounds`);
}

/** A parsed node in the shape that the renderer gives it: with no position, and with `true` for a flag. */
function asRendered(node: RootContent): ElementContent[] {
  if (node.type !== 'element') return node.type === 'text' ? [{ type: 'text', value: node.value }] : [];
  const properties =
    'dataSymbol' in node.properties ? { ...node.properties, dataSymbol: true } : node.properties;
  return [element(node.tagName, properties, node.children.flatMap(asRendered))];
}

function cpuSeconds(write: (nodes: ElementContent[]) => string): number {
  const start = process.cpuUsage();
  // Encoding makes the engine join the string's pieces, as saving it would.
  for (const tree of trees) Buffer.from(write(tree));
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}
