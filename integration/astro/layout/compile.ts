// What `npm run prepare` runs to make the compiled layout.

import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadAstro, scratchConfig, scratchProject } from '../scratch-project.ts';
import { compiledLayout, digestOfSources } from './compiled.ts';
import { layoutConfig } from './config.ts';

const root = scratchProject();
process.chdir(root);
await (await loadAstro()).build({ ...scratchConfig(root), ...layoutConfig });

rmSync(compiledLayout.folder, { recursive: true, force: true });
cpSync(join(root, 'dist'), compiledLayout.folder, { recursive: true });
writeFileSync(compiledLayout.stamp, digestOfSources());
