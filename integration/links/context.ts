import type { Settings } from '../options/settings.ts';
import type { HostSite } from '../sources/host-site.ts';
import type { ProjectFiles } from '../sources/project-files.ts';
import type { Addresses } from './addresses.ts';
import type { Translations } from './locales/translations.ts';
import type { PageIndex } from './page-index.ts';
import type { Repositories } from './repository.ts';
import type { SymbolIndex } from './symbol-index.ts';
import type { TextIndex } from './text-index.ts';

/** All that a reference can lead to. */
export interface LinkContext {
  settings: Settings;
  addresses: Addresses;
  repositories: Repositories;
  files: ProjectFiles;
  pageIndex: PageIndex;
  symbolIndex: SymbolIndex;
  textIndex: TextIndex;
  translations: Translations;
  host: HostSite;
}
