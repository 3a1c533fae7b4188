import { dirname, resolve } from 'node:path';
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
import { type Family, familyFolders } from './layout.ts';
import { type AntoraFile, placeOf } from './place.ts';
import { parseResourceId, type ResourceId } from './resource-id.ts';
import { pageAliasedAs, routeOfId } from './routes.ts';

/** Whether a target names its component, so that it means the same anywhere. */
export function isInComponent(target: string): boolean {
  return /^[^:/]+:[^:/]*:/.test(target);
}

/** The targets of a file in an Antora component, which are resource ids. */
export class AntoraResources implements Resources {
  readonly absorbsIncludes = false;
  readonly #context: ReadContext;
  readonly #place: AntoraFile | undefined;

  constructor(context: ReadContext, place?: AntoraFile) {
    this.#context = context;
    this.#place = place;
  }

  get attributes(): Attributes {
    return this.#place ? attributesAt(this.#place, this.#context) : {};
  }

  /** An include counts from the file that holds it, while links count from the page. */
  include(target: string, from: string): Inclusion | Miss {
    if (!/[$:@]/.test(target)) return { path: resolve(dirname(from), target), isFragment: false };
    const found = this.#find(target, 'page', placeOf(from, this.#context) ?? this.#place);
    return isMiss(found) ? found : { path: found.path, isFragment: true };
  }

  xref(target: string, fragment: string | undefined): Destination | Miss {
    const found = this.#find(target, 'page', this.#place);
    if (isMiss(found)) return found;
    const destination = toFile(found.path, fragment);
    return found.id.family === 'page' ? destination : { ...destination, usage: 'download' };
  }

  image(target: string): Destination | Miss {
    if (isAddress(target) || target.startsWith('/')) return toAddress(target);
    const found = this.#find(target.replace(/^_images\//, ''), 'image', this.#place);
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
    return path ? { id, path } : this.#absentComponent(id);
  }

  /** The file, or else where it should have been. */
  #pathOf(id: ResourceId): string | undefined {
    const catalog = catalogOf(this.#context);
    const places = catalog.pathsOf(id);
    const paths = id.family === 'page' ? places.flatMap(spellingsOf) : places;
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
