import { posix } from 'node:path';
import type { Flavour } from './flavour.ts';
import { hasSummary, readSummary, summaryName } from './navigation/summary.ts';

export const mdBook: Flavour = {
  name: 'mdbook',
  configFiles: ['book.toml'],
  roots: (config) => [config.text('book', 'src') ?? 'src'],
  isRoot: hasSummary,
  language: (config) => config.text('book', 'language'),
  constructs: (config) => [
    'mdbook-includes',
    'hidden-lines',
    'contents-marks',
    config.mentions('katex') ? 'dollar-math' : 'escaped-bracket-math',
  ],
  publish: ({ manual: { root, config }, path }) => ({
    addresses: [`/${path.replace(/(?<=^|\/)readme$/i, 'index')}.html`],
    base: config.text('output', 'html', 'site-url'),
    folders: [['/', root]],
    isNoPage: path === summaryName,
  }),
  moves: (config) =>
    config
      .at('output', 'html', 'redirect')
      .entries()
      .filter(([from]) => !from.includes('#'))
      .map(([from, to]) => [posix.join('/', from), posix.resolve('/', from, '..', to.text() ?? '')]),
  // Before mdBook 0.5, only ASCII letters were made lower case. Its ids since then are GitHub's.
  slugs: () => ({
    of: (title) =>
      title
        .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
        .replace(/\s/g, '-')
        .replace(/[^\p{Alphabetic}\p{N}_-]/gu, ''),
    beforeNumber: '-',
  }),
  sidebar: ({ folder }, _manual, context) => readSummary(folder, context),
};
