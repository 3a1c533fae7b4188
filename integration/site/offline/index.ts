import { isUtf8 } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../base/files.ts';
import { type Addresses, dataFolder } from '../../links/addresses.ts';
import { filesIn } from '../output-manifest.ts';
import { Destinations, wayBetween } from './destinations.ts';
import { Modules } from './modules.ts';
import { OfflinePage } from './page.ts';
import { withStyleAddresses } from './styles.ts';
import type { Tag } from './tags.ts';

const standInFile = `${dataFolder}/offline/stand-in.js`;
const modulesFile = `${dataFolder}/offline/modules.js`;
/** Files that pages offer for download stay as they are. */
const download = new RegExp(`(^|/)${dataFolder}/files/`);
/** What scripts may fetch: data, and the pages that hold the whole of a list. */
const fetched = new RegExp(String.raw`\.json$|(^|/)${dataFolder}/.*\.html$`);

/**
 * Makes a written site work from the disk, and under any path. It works on the finished files, so it covers the
 * project's own pages too. Addresses become relative and name files. What a browser would refuse to load from the
 * disk is also written as classic scripts, which `standIn`, the source of `src/offline/stand-in.js`, loads.
 */
export async function makeOffline(folder: string, addresses: Addresses, standIn: string): Promise<void> {
  const files = filesIn(folder);
  const destinations = new Destinations(files, addresses);
  const modules = await Modules.of(destinations);
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const write = (file: string, text: string): void => writeFiles(folder, new Map([[file, text]]));

  for (const file of files.filter((name) => !download.test(name))) {
    if (/\.html?$/.test(file)) {
      const page = new OfflinePage(file, destinations, modules);
      edit(join(folder, file), (html) => page.rewrite(html, standInTag(file, addresses)));
    } else if (file.endsWith('.css')) {
      edit(join(folder, file), (css) =>
        withStyleAddresses(css, (address) => destinations.relative(address, file)),
      );
    }
    if (fetched.test(file)) write(`${file}.js`, scriptCalling('receive', read(file)));
  }
  write(modulesFile, scriptCalling('define', modules.sources(read)));
  write(standInFile, standIn);
}

function standInTag(page: string, { base, namesFiles }: Addresses): Tag {
  const attributes = {
    src: wayBetween(page, standInFile),
    'data-built-for': base.slice(1),
    'data-names-files': `${namesFiles}`,
  };
  return { name: 'script', attributes: new Map(Object.entries(attributes)), content: '' };
}

/** The byte order mark tells its encoding, which no server is there to do. */
function scriptCalling(method: string, value: unknown): string {
  return `\uFEFFdocmoorOffline.${method}(${JSON.stringify(value)});\n`;
}

/** A public file may be in any encoding. Read as Latin-1, it keeps its bytes. */
function edit(path: string, change: (text: string) => string): void {
  const bytes = readFileSync(path);
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  writeFileSync(path, change(bytes.toString(encoding)), encoding);
}
