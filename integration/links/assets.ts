import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { Parser } from 'htmlparser2';
import { storable } from '../base/file-names.ts';
import { extensionOf } from '../base/paths.ts';
import type { Reference } from '../model/reference.ts';
import type { FileTree } from '../sources/file-tree.ts';
import { dataFolder } from './addresses.ts';
import { clean } from './routes.ts';
import { isScriptUrl } from './urls.ts';

const pictures = /^\.(apng|avif|bmp|gif|ico|jpe?g|png|svg|webp)$/;
const documents = /^\.(epub|gz|mov|mp3|mp4|ogg|pdf|wav|webm|xz|zip)$/;
const runnable = /^\.([sx]?html?|xht|xml|xslt?|svgz|mht(ml)?)$/;

/** Whether a link may publish a file. Any file could hold a secret, so only known kinds are published. */
export function isPublishable(path: string, usage: Reference['usage']): boolean {
  const extension = extensionOf(path);
  if (usage === 'download') return !basename(path).startsWith('.');
  return pictures.test(extension) || documents.test(extension);
}

/** Whether a browser that opens the file would run script from it, with the site's rights. */
export function canRunScript(path: string, tree: FileTree): boolean {
  const extension = extensionOf(path);
  return extension === '.svg' ? svgHoldsScript(tree.bytes(path).toString()) : runnable.test(extension);
}

function svgHoldsScript(svg: string): boolean {
  // Entities, style sheets and UTF-16 could each hide a script from the parser below.
  let found = /<!ENTITY[^>]*(<|&#)|<\?xml-stylesheet[^>]*xsl|\0/i.test(svg);
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        found ||= /(^|:)(script|iframe|embed|object)$/i.test(name);
        found ||= Object.entries(attributes).some(
          ([key, value]) => /^on/i.test(key) || value.split(';').some((part) => isScriptUrl(part, 'image')),
        );
      },
    },
    { xmlMode: true },
  );
  parser.end(svg);
  return found;
}

/** Where a file is published, given its name in the project. */
export function assetPath(name: string): string {
  const folder = createHash('sha256').update(name).digest('hex').slice(0, 10);
  return `${dataFolder}/files/${folder}/${storable(clean(basename(name)))}`;
}
