import type { Language } from '../../model/readers.ts';
import { root } from '../../model/tree.ts';
import { compatibility } from './compatibility/index.ts';
import { naming } from './naming.ts';

/** TypeScript's exports and their JSDoc comments, through the optional peer TypeDoc. */
export const typescript: Language = {
  name: 'typescript',
  extensions: ['.ts', '.mts', '.cts', '.tsx'],
  manifest: /^package\.json$/,
  toolFolders: ['node_modules'],
  readsTogether: true,
  naming,
  compatibility,
  async read(file, context) {
    const { compile } = await import('./compilation.ts');
    const { readModule } = await import('./module.ts');
    const compilation = await context.once('typescript', compile);
    return compilation ? readModule(file, compilation, context) : { kind: 'fragment', body: root() };
  },
};
