import { join } from 'node:path';
import type { ReadContext } from '../../../model/readers.ts';
import { type Component, componentAt } from './component.ts';
import { type Position, positionsOf } from './layout.ts';

/** Where a file stands in an Antora component. */
export interface AntoraFile extends Position {
  component: Component;
}

export function placeOf(path: string, context: ReadContext): AntoraFile | undefined {
  const position = positionsOf(path).find(({ folder }) => context.isFile(join(folder, 'antora.yml')));
  return position && { ...position, component: componentAt(position.folder, context) };
}
