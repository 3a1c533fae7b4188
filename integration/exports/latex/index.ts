import { posix } from 'node:path';
import { groupBy } from '../../base/collections.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { ownRouteOf } from '../../links/locales/translations.ts';
import type { SiteFiles } from '../../site/publisher.ts';
import { speakingAs } from '../../site/words/choose.ts';
import type { Exporter } from '../shared/export-folder.ts';
import { highlighterFor } from '../shared/highlighter.ts';
import { documentFor } from './document.ts';
import { picturesOf } from './pictures.ts';

/** What TeX and its tools leave beside a document, and the file of the user's own settings. */
const usersFiles = /^(docmoor-custom\.tex|[^/]+\.(pdf|aux|toc|out|log|xdv|fls|fdb_latexmk|synctex(\.gz)?))$/;

/** One document per page, all in one folder, so that their PDFs find each other. */
export const latexExporter: Exporter = {
  kind: 'latex',
  isKept: (name) => usersFiles.test(name),
  async export(site, warn) {
    const [highlighter, pictures] = [await highlighterFor(site), await picturesOf(site, warn)];
    const shelf = { site, highlighter, pictures, names: namesOf(site.pages) };
    const files: SiteFiles = new Map([...pictures.values()].map(({ name, bytes }) => [name, bytes]));
    for (const [page, name] of shelf.names)
      files.set(`${name}.tex`, documentFor(page, { ...shelf, site: speakingAs(page, site) }));
    return files;
  },
};

/** The last part of a page's route, or all of it where that is needed, in characters that are safe in TeX. */
function namesOf(pages: readonly LinkedPage[]): Map<LinkedPage, string> {
  // A file keeps its name when its page moves to its language's folder.
  const routeOf = (page: LinkedPage): string => ownRouteOf(page) || 'index';
  const shortName = (page: LinkedPage): string => safeName(posix.basename(routeOf(page)));
  const namesakes = groupBy(pages, shortName);
  // In lower case, for file systems that ignore case.
  const taken = new Set(['docmoor-custom']);
  const names = new Map<LinkedPage, string>();
  for (const page of pages) {
    const wanted = namesakes.get(shortName(page))?.length === 1 ? shortName(page) : safeName(routeOf(page));
    let name = wanted;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${wanted}-${count}`;
    taken.add(name.toLowerCase());
    names.set(page, name);
  }
  return names;
}

function safeName(text: string): string {
  const unaccented = text.normalize('NFKD').replace(/\p{M}/gu, '');
  return unaccented.match(/\w+/g)?.join('-').slice(0, 120) ?? 'page';
}
