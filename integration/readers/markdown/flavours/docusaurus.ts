import { scriptsNamed } from './config/script.ts';
import type { Flavour } from './flavour.ts';

export const docusaurus: Flavour = {
  name: 'docusaurus',
  // The site often has a folder of its own, beside the pages.
  configFiles: ['.', 'website', 'docusaurus', 'site', 'www'].flatMap((folder) =>
    scriptsNamed(`${folder}/docusaurus.config`),
  ),
  roots: (config) => [config.find('docs')?.text('path') ?? 'docs', 'versioned_docs', 'i18n'],
};
