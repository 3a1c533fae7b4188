import { posix } from 'node:path';
import type { AntoraFile } from './file.ts';
import { type Family, familyFolders } from './layout.ts';

/** `version@component:module:family$relative`, with the parts that were left out filled in. */
export interface ResourceId {
  component: string;
  /** Absent for the component's latest version. */
  version: string | undefined;
  module: string;
  family: Family;
  relative: string;
}

const coordinates = /^(?:([^@:$/]+)@)?(?:(?:([^@:$/]+):)?([^@:$/]*):)?(?:([a-z]+)\$)?(.*)$/s;

/** `here` is the file that contains the id, if it is in a component. An unknown family gives no id. */
export function parseResourceId(text: string, usual: Family, here?: AntoraFile): ResourceId | undefined {
  const [, version, component, module, familyName = usual, path = ''] = coordinates.exec(text) ?? [];
  const family = [...familyFolders.keys()].find((name) => name === familyName);
  if (!family) return undefined;
  const base = component ? undefined : here;
  const folder = path.startsWith('./') && here?.family ? posix.dirname(here.relative) : '.';
  return {
    component: component ?? here?.component.name ?? '',
    version: version === '_' ? '' : (version ?? base?.component.version),
    module: module || (base?.module ?? 'ROOT'),
    family,
    relative: posix.join(folder, path),
  };
}
