import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import type { LinkedSite } from '../links/link-site.ts';

/**
 * Makes a former address such as `setup.html` work, with a copy of what is at `setup/`. A redirect would not
 * do: some hosts serve `setup.html` for `/setup/` too, and it would then lead to itself for ever.
 */
export function copyToFormerFiles(folder: string, { pageIndex, addresses, host }: LinkedSite): void {
  for (const route of pageIndex.formerFiles) {
    const [from, to] = [join(folder, addresses.outputPath(route)), join(folder, `${route}.html`)];
    if (!host.holderOf(route) && existsSync(from) && !existsSync(to)) copyFileSync(from, to);
  }
}
