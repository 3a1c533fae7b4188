import { join } from 'node:path';
import { compareText, groupBy } from '../../../base/collections.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { Component } from './component.ts';
import { antoraFileAt } from './file.ts';
import { familyFolders } from './layout.ts';
import type { ResourceId } from './resource-id.ts';

/** All Antora components among the sources. */
export class Catalog {
  readonly #byName: Map<string, Component[]>;

  constructor(components: Component[]) {
    this.#byName = groupBy(components.toSorted(latestFirst), ({ name }) => name);
  }

  /** How many versions of components there are. */
  get size(): number {
    return this.names().flatMap((name) => this.versionsOf(name)).length;
  }

  names(): string[] {
    return [...this.#byName.keys()].sort(compareText);
  }

  /** The latest comes first. */
  versionsOf(name: string): string[] {
    return [...new Set(this.#byName.get(name)?.map(({ version }) => version))];
  }

  /** The newest comes first, also if it is a prerelease. */
  byAge(name: string): string[] {
    return this.versionsOf(name).sort(newerFirst);
  }

  /** The folders that make up a version, by default the latest. */
  partsOf(name: string, version: string | undefined = this.versionsOf(name)[0]): Component[] {
    return this.#byName.get(name)?.filter((component) => component.version === version) ?? [];
  }

  /** The paths at which a resource's file may be. */
  pathsOf({ component, version, module, family, relative }: ResourceId): string[] {
    return this.partsOf(component, version).flatMap(({ folder }) =>
      (familyFolders.get(family) ?? []).map((name) => join(folder, 'modules', module, name, relative)),
    );
  }
}

export function catalogOf(reader: ReadContext): Catalog {
  return reader.once('antora catalog', (context) => {
    const files = context.siblings().flatMap((path) => antoraFileAt(path, context) ?? []);
    const components = [...new Set(files.map(({ component }) => component))];
    for (const { findings } of components) for (const finding of findings) context.report(finding);
    return new Catalog(components);
  });
}

/** A prerelease is the latest only if there is no release. */
function latestFirst(a: Component, b: Component): number {
  return Number(a.isPrerelease) - Number(b.isPrerelease) || newerFirst(a.version, b.version);
}

/** Antora's order: no version, then names, then numbers, each descending. */
function newerFirst(a: string, b: string): number {
  return rankOf(a) - rankOf(b) || compareText(sortable(b), sortable(a));
}

function rankOf(version: string): number {
  if (version === '') return 0;
  return /^v?\d+(?:\.|$)/.test(version) ? 2 : 1;
}

/** The final `/` sorts after the `-` of `2.0-beta`, and a missing patch number counts as 0. */
function sortable(version: string): string {
  const numbers = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(version);
  if (!numbers) return version;
  const padded = numbers.slice(1).map((number = '0') => number.padStart(12, '0'));
  return `${padded.join('.')}${version.slice(numbers[0].length)}/`;
}
