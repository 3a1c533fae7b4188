import type { Language } from '../../model/readers.ts';
import { codeNames } from './code-names/index.ts';
import { compatibility } from './compatibility/index.ts';
import { examples } from './examples/index.ts';
import { highlighting } from './highlight.ts';
import { inventory } from './inventories/index.ts';
import { outlineOf } from './module/outline.ts';
import { naming } from './references/naming.ts';

/** Reads Nim modules from their source. It needs no compiler. */
export const nim: Language = {
  name: 'nim',
  extensions: ['.nim'],
  read: async (file, context) => (await import('./read.ts')).read(file, context),
  naming,
  compatibility,
  manifest: /\.nimble$/,
  toolFolders: ['nimcache', 'nimbledeps', 'htmldocs'],
  highlighting,
  examples,
  codeNames,
  inventory,
  outline: outlineOf,
  compile: async (request) => (await import('./jsondoc/compile.ts')).compile(request),
  json: async () => (await import('./jsondoc/fields.ts')).jsondocFields,
};
