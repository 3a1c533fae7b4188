import { join } from 'node:path';
import type { ReadContext } from '../../../model/readers.ts';
import { type Component, componentAt } from './component.ts';
import { type ModulePath, modulePathsOf } from './layout.ts';

/** A file in an Antora component: its module, its family and its path within that. */
export interface AntoraFile extends ModulePath {
  component: Component;
}

export function antoraFileAt(path: string, context: ReadContext): AntoraFile | undefined {
  const modulePath = modulePathsOf(path).find(({ folder }) => context.isFile(join(folder, 'antora.yml')));
  return modulePath && { ...modulePath, component: componentAt(modulePath.folder, context) };
}
