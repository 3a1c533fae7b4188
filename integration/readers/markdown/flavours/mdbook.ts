import type { Flavour } from './flavour.ts';

export const mdBook: Flavour = {
  name: 'mdbook',
  configFiles: ['book.toml'],
  roots: (config) => [config.text('book', 'src') ?? 'src'],
};
