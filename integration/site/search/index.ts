import { dataFolder } from '../../links/addresses.ts';
import { Cache } from '../../work/cache.ts';
import type { Publisher } from '../publisher.ts';
import type { SearchPaths } from './format.ts';
import { runPagefind } from './pagefind.ts';
import { indexLanguage, proseRecords } from './prose-records.ts';
import { packSymbols, packWords } from './symbol-index.ts';
import { minorPages, pageWeights } from './weights.ts';

const paths: SearchPaths = {
  symbols: 'search/symbols.json',
  words: 'search/words.json',
  prose: 'search/prose/',
};
const symbolsFile = `${dataFolder}/${paths.symbols}`;
const wordsFile = `${dataFolder}/${paths.words}`;
const proseFolder = `${dataFolder}/${paths.prose}`;

const prose: Publisher = {
  serves: (path) => path.startsWith(proseFolder),
  worksElsewhere: true,
  async publish(site) {
    const { pages, settings } = site;
    const weights = pageWeights(site);
    const minor = minorPages(pages);
    const records = pages.flatMap((page) =>
      page.unlisted ? [] : proseRecords(page, minor.has(page) ? 'minor' : 'major', weights.get(page)),
    );
    const files = await runPagefind({ records, language: indexLanguage(settings.lang) }, Cache.of(settings));
    return new Map(files.map(({ path, content }) => [proseFolder + path, content]));
  },
};

const symbols: Publisher = {
  serves: (path) => path === symbolsFile,
  publish: (site) => new Map([[symbolsFile, JSON.stringify(packSymbols(site))]]),
};

const words: Publisher = {
  serves: (path) => path === wordsFile,
  publish: (site) => new Map([[wordsFile, JSON.stringify(packWords(site))]]),
};

export const searchPublishers: Publisher[] = [prose, symbols, words];
