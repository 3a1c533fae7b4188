import { dirname } from 'node:path';
import { remember } from '../../base/collections.ts';
import { namesLanguage } from '../../base/languages.ts';
import { ancestorsOf, posixRelative, withoutExtension } from '../../base/paths.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { listProject } from '../../sources/list-project.ts';
import { Catalogue } from './catalogue.ts';

const version = /^(?:v|version[-_]?)\d+(?:\.(?:\d+|x))*$|^\d+(?:\.(?:\d+|x))+$/i;
const archive = /(?:^|\/)(?:old|legacy|archived?|attic|deprecated)\//i;
/** The `de` of `care.de` and the `zh-CN` of `README_zh-CN`, but not the `it` of `using-it`. */
const nameSuffix = /(?:\.|^[A-Z]+[-_])([^.]+)$/;

/** Tells which language and version a file is of, so that no repair takes a link into another. */
export class Editions {
  readonly #site: LinkedSite;
  readonly #namesByFolder: Map<string, string>;
  readonly #known = new Map<string, string>();
  readonly #catalogues = new Map<string, Catalogue>();
  #files: string[] | undefined;

  constructor(site: LinkedSite) {
    this.#site = site;
    this.#namesByFolder = new Map(
      site.pages.flatMap(({ edition }) => (edition?.name ? [[edition.folder, edition.name]] : [])),
    );
  }

  /** As a reader named it, and as the path shows it: `de/v2`. Empty for the default. The file need not exist. */
  at(path: string): string {
    return remember(this.#known, path, () => {
      const named = ancestorsOf(dirname(path)).find((folder) => this.#namesByFolder.has(folder));
      const names = withoutExtension(posixRelative(named ?? this.#site.settings.root, path)).split('/');
      const suffix = nameSuffix.exec(names.pop() ?? '')?.[1] ?? '';
      const marks = [...names, suffix].filter((name) => namesLanguage(name) || version.test(name));
      return [this.#namesByFolder.get(named ?? '') ?? [], marks].flat().join('/');
    });
  }

  /** What there is in the language and version of a file. Partials are no place to send a link. */
  catalogueAt(path: string): Catalogue {
    const [site, edition] = [this.#site, this.at(path)];
    return remember(this.#catalogues, edition, () => {
      const pages = site.pages.filter((page) => !page.unlisted && this.holds(edition, page));
      return new Catalogue(site, pages, () => {
        this.#files ??= listProject(site.settings, site.files);
        return this.#files.filter((file) => this.at(file) === edition);
      });
    });
  }

  /** Whether a file is in a folder of outdated pages. Links may be mended to lead out of there, but not in. */
  isArchived(path: string): boolean {
    return archive.test(this.#site.files.nameOf(path));
  }

  /** The translations of a manual share one API reference, and the pages of other sites. */
  holds(edition: string, page: LinkedPage): boolean {
    const own = page.url ? edition : this.at(page.file.path);
    return own === edition || (own === '' && page.kind === 'reference');
  }
}
