import type { Language } from '../../model/readers.ts';
import { compatibility } from './compatibility.ts';
import { grammar } from './grammar.ts';

/** Motoko, read with the compiler's own parser, which is the optional peer `motoko`. */
export const motoko: Language = {
  name: 'motoko',
  extensions: ['.mo'],
  manifest: /^mops\.toml$/,
  grammar,
  compatibility,
  async read(file, context) {
    const { readModule } = await import('./read.ts');
    return readModule(file, context);
  },
};
