import { join } from 'node:path';
import { scriptsNamed } from './config/script.ts';
import type { Flavour } from './flavour.ts';

export const starlight: Flavour = {
  name: 'starlight',
  configFiles: scriptsNamed('astro.config'),
  roots: (config) =>
    config.mentions('@astrojs/starlight') ? [join(config.text('srcDir') ?? 'src', 'content/docs')] : [],
  isRoot: (folder) => folder.endsWith(join('/src/content/docs')),
};
