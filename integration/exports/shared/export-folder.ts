import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../base/files.ts';
import { scratchOutput } from '../../base/scratch.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import { type Replacement, refuseToReplace } from '../../site/output-folder.ts';
import { writeManifest } from '../../site/output-manifest.ts';
import type { SiteFiles } from '../../site/publisher.ts';
import { replaceFolder } from '../../site/replace-folder.ts';
import type { Site } from '../../site/site.ts';

/** A format that a whole site can be exported to. */
export interface Exporter extends Replacement {
  /** `warn` is told of what the format cannot hold. */
  export(site: Site, warn: (message: string) => void): Promise<SiteFiles>;
}

/** Replaces an earlier export as a whole, and carries over the user's files that the format expects there. */
export function writeExport(folder: string, files: SiteFiles, exporter: Exporter, site: LinkedSite): void {
  const finished = scratchOutput();
  try {
    mkdirSync(finished);
    writeFiles(finished, files);
    writeManifest(finished, site.addresses.base, exporter.kind);
    // The user's files are copied after the manifest is written, so that it does not list them as docmoor's.
    for (const name of refuseToReplace(folder, site.settings, exporter)) {
      cpSync(join(folder, name), join(finished, name), { preserveTimestamps: true, verbatimSymlinks: true });
    }
    replaceFolder(folder, finished);
  } finally {
    rmSync(finished, { recursive: true, force: true });
  }
}
