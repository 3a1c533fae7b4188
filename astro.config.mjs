import { defineConfig } from 'astro/config';
import docmoor from './integration/index.ts';

export default defineConfig({
  // `dist` holds the compiled package.
  outDir: '_site',
  integrations: [
    docmoor({
      title: 'docmoor',
      description: 'Documentation sites in which every link lands.',
      strict: true,
      sources: [
        { path: 'content/docs', prefix: 'docs', label: 'Manual' },
        { path: 'content/examples', prefix: 'examples', label: 'Examples' },
        { path: 'integration/index.ts', prefix: 'api', label: 'API' },
        { path: 'integration/astro/loader.ts', prefix: 'api', label: 'API' },
        { path: 'integration/model/index.ts', prefix: 'api/reader', label: 'API' },
      ],
    }),
  ],
});
