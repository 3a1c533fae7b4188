import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Measurement, measureNode } from './measure.ts';

/** Makes an Astro site of one empty page in `root`, and returns what times its build. No Astro site builds sooner. */
export function emptySite(root: string): () => Promise<Measurement> {
  const require = createRequire(import.meta.url);
  const astro = dirname(require.resolve('astro/package.json'));
  mkdirSync(join(root, 'src/pages'), { recursive: true });
  symlinkSync(dirname(astro), join(root, 'node_modules'), 'junction');
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(root, 'src/pages/index.astro'), '');
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  return () => measureNode([join(astro, require('astro/package.json').bin.astro), 'build'], root);
}
