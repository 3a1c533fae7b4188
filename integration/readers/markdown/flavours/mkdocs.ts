import type { Flavour } from './flavour.ts';

export const mkDocs: Flavour = {
  name: 'mkdocs',
  configFiles: ['mkdocs.yml', 'mkdocs.yaml'],
  roots: (config) => [config.text('docs_dir') ?? 'docs'],
};
