import { dirname, join, resolve } from 'node:path';
import type { ReadContext } from '../../../model/readers.ts';
import {
  type Attributes,
  type Destination,
  type Inclusion,
  isAddress,
  isMiss,
  type Miss,
  type Resources,
  spellingsOf,
  toAddress,
  toFile,
} from '../resources.ts';
import { attributesAt } from './attributes.ts';
import { catalogOf } from './catalog.ts';
import { type AntoraFile, antoraFileAt } from './file.ts';
import { type Family, familyFolders } from './layout.ts';
import { parseResourceId, type ResourceId } from './resource-id.ts';
import { pageAliasedAs, routeOfId } from './routes.ts';

/** Whether a target names its component, so that it means the same anywhere. */
export function isInComponent(target: string): boolean {
  return /^[^:/]+:[^:/]*:/.test(target);
}

/** Resolves the targets in a file of an Antora component, where they are resource ids. */
export class AntoraResources implements Resources {
  readonly absorbsIncludes = false;
  readonly #context: ReadContext;
  readonly #antoraFile: AntoraFile | undefined;

  constructor(context: ReadContext, antoraFile?: AntoraFile) {
    this.#context = context;
    this.#antoraFile = antoraFile;
  }

  get attributes(): Attributes {
    return this.#antoraFile ? attributesAt(this.#antoraFile, this.#context) : {};
  }

  get hasGeneratedAttributes(): boolean {
    return this.#antoraFile?.component.hasCollector ?? false;
  }

  get keepsDefaultIds(): boolean {
    return this.#antoraFile?.component.hasRenamedPlaybook ?? false;
  }

  /** An include is relative to the file that contains it, while links are relative to the page. */
  include(target: string, from: string): Inclusion | Miss {
    if (!/[$:@]/.test(target)) return { path: resolve(dirname(from), target), isFragment: false };
    const found = this.#find(target, 'page', antoraFileAt(from, this.#context) ?? this.#antoraFile);
    return isMiss(found) ? found : { path: found.path, isFragment: true };
  }

  xref(target: string, fragment: string | undefined): Destination | Miss {
    const found = this.#find(target, 'page', this.#antoraFile);
    if (isMiss(found)) return found;
    const destination = toFile(found.path, fragment);
    return found.id.family === 'page' ? destination : { ...destination, usage: 'download' };
  }

  image(target: string): Destination | Miss {
    if (isAddress(target) || target.startsWith('/')) return toAddress(target);
    const found = this.#find(target.replace(/^_images\//, ''), 'image', this.#antoraFile);
    return isMiss(found) ? found : toFile(found.path);
  }

  /** `link:{attachmentsdir}/plan.pdf[]` is the older way to an attachment. */
  link(url: string): Destination | Miss {
    const [, family, path, fragment] =
      /^(?:\.\.?\/)*_(attachment|image)s\/([^#]+)(?:#(.*))?$/.exec(url) ?? [];
    return family ? this.xref(`${family}$${path}`, fragment) : toAddress(url);
  }

  #find(
    target: string,
    usual: Family,
    here: AntoraFile | undefined,
  ): { id: ResourceId; path: string } | Miss {
    const id = parseResourceId(target, usual, here);
    if (!id) {
      const families = [...familyFolders.keys()].map((family) => `${family}$`).join(', ');
      return { reason: 'it names a family that Antora does not have', hint: `The families are ${families}.` };
    }
    const path = this.#pathOf(id);
    if (path && this.#context.isFile(path)) return { id, path };
    return this.#addedByAntora(id) ?? (path ? { id, path } : this.#absentComponent(id));
  }

  /** Why a resource that is not here may be there when Antora builds the site. */
  #addedByAntora(id: ResourceId): Miss | undefined {
    const parts = catalogOf(this.#context).partsOf(id.component, id.version);
    // A module that has only its `nav.adoc` here has its pages elsewhere.
    const hasModule = parts.some(({ folder }) =>
      this.#context.list(join(folder, 'modules', id.module)).some((name) => !name.includes('.')),
    );
    if (!hasModule && this.#antoraFile?.component.hasOtherRepositories) {
      const reason = 'its module is not among the sources, and may be in another repository of the playbook';
      return { reason, hint: 'Check that repository out, and add it to the sources.', severity: 'info' };
    }
    if (id.family === 'page' || id.family === 'image' || !parts.some((part) => part.hasCollector))
      return undefined;
    const reason = "it is not there, but Antora Collector may take it from the project's own build";
    return { reason, hint: 'Generate it first, and put it in its module.', severity: 'info' };
  }

  /** The resource's path. If no such file exists, the path where it was expected. */
  #pathOf(id: ResourceId): string | undefined {
    const catalog = catalogOf(this.#context);
    const candidates = catalog.pathsOf(id);
    const paths = id.family === 'page' ? candidates.flatMap(spellingsOf) : candidates;
    const found = paths.find((path) => this.#context.isFile(path));
    if (found || id.family !== 'page') return found ?? paths[0];
    const version = id.version ?? catalog.versionsOf(id.component)[0];
    return pageAliasedAs(routeOfId({ ...id, version }), this.#context) ?? paths[0];
  }

  #absentComponent({ component, version }: ResourceId): Miss {
    const catalog = catalogOf(this.#context);
    const versions = catalog.versionsOf(component).map((name) => name || '_');
    if (versions.length > 0) {
      const reason = `the component "${component}" has no version "${version || '_'}" among the sources`;
      return { reason, hint: `Its versions are: ${versions.join(', ')}.` };
    }
    return {
      reason: `there is no component "${component}" among the sources`,
      hint: `Add its folder to the sources. The components are: ${catalog.names().join(', ') || 'none'}.`,
    };
  }
}
