import { defineConfig } from 'astro/config';
import docmoor from './integration/index.ts';

const group = (label, pages) => ({ label, items: pages.map((page) => `content/docs/${page}.md`) });

export default defineConfig({
  // `dist` holds the compiled package.
  outDir: '_site',
  integrations: [
    docmoor({
      title: 'docmoor',
      description: 'Documentation sites in which every link works.',
      strict: true,
      sources: [
        'content/index.mdx',
        { path: 'content/docs', prefix: 'docs' },
        { path: 'content/examples', prefix: 'examples' },
        { path: 'integration/index.ts', prefix: 'api' },
        { path: 'integration/astro/loader.ts', prefix: 'api' },
        { path: 'integration/astro/starlight/plugin.ts', prefix: 'api' },
        { path: 'integration/model/index.ts', prefix: 'api/reader' },
      ],
      sidebar: [
        group('Start', [
          'tutorial',
          'getting-started',
          'moving-from-nim-doc',
          'moving-from-other-generators',
          'deploying',
        ]),
        group('Links', ['references', 'checking', 'inventories', 'history']),
        group('Formats', ['nim', 'nim-markup', 'markdown', 'asciidoc', 'widgets', 'motoko', 'typescript']),
        group('In Astro', ['astro-site', 'collections', 'starlight']),
        group('Output', ['theming', 'translations', 'search', 'testing', 'exports']),
        group('Look up', ['commands', 'options', 'diagnostics', 'limits', 'figures', 'architecture']),
        { label: 'Examples', path: 'content/examples' },
        {
          label: 'API',
          items: [
            { label: 'docmoor', path: 'integration/index.ts' },
            { label: 'docmoor/loader', path: 'integration/astro/loader.ts' },
            { label: 'docmoor/starlight', path: 'integration/astro/starlight/plugin.ts' },
            { label: 'docmoor/reader', path: 'integration/model/index.ts' },
          ],
        },
      ],
    }),
  ],
});
