import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ReadContext } from '../../model/readers.ts';

/** The file URL of an optional peer, installed beside docmoor or in the user's project. */
export function locatePeer(name: string, root: string): string | undefined {
  for (const from of [import.meta.url, join(root, 'package.json')]) {
    try {
      return pathToFileURL(createRequire(from).resolve(name)).href;
    } catch {
      // Not there: try the next place.
    }
  }
  return undefined;
}

/** It stands at the language's first file, so that it is one finding whichever page was read first. */
export function reportMissingPeer(name: string, language: string, context: ReadContext): void {
  const first = context.read(context.siblings()[0] ?? context.file.path) ?? context.file;
  context.report({
    code: 'missing-peer',
    message: `${language} files were left out, because the package \`${name}\` is not installed.`,
    hint: `Run \`npm install --save-dev ${name}\`, or exclude them.`,
    span: first.span(0),
  });
}
