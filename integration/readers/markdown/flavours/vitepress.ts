import { basename, join } from 'node:path';
import { scriptsNamed } from './config/script.ts';
import type { Flavour } from './flavour.ts';

export const vitePress: Flavour = {
  name: 'vitepress',
  configFiles: ['.vitepress/config', '.vitepress/config/index'].flatMap(scriptsNamed),
  roots: (config) => [
    join(basename(config.folder) === 'config' ? '../..' : '..', config.text('srcDir') ?? ''),
  ],
  isRoot: (folder, context) => context.list(join(folder, '.vitepress')).length > 0,
};
