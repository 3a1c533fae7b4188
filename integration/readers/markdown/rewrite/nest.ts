import type { Nodes, Parent, RootContent } from 'mdast';
import type { Handlers } from 'mdast-util-to-hast';
import type { Part } from '../constructs/construct.ts';
import { rangeOf } from '../positions.ts';
import type { Marker } from './edits.ts';

/** A construct in the Markdown tree. A block's first child is a paragraph that holds its title. */
interface ConstructNode extends Parent {
  type: 'construct';
  part: Part;
  isBlock: boolean;
}

declare module 'mdast' {
  interface RootContentMap {
    construct: ConstructNode;
  }
}

/** Makes one node of each pair of markers and all between them. The markers that it finds are taken off the map. */
export function nest(parent: Nodes, markers: Map<number, Marker>): void {
  if (!('children' in parent)) return;
  const top: RootContent[] = [];
  const open: ConstructNode[] = [];
  for (const child of parent.children) {
    const [start] = rangeOf(child);
    const marker = child.type === 'heading' || child.type === 'image' ? markers.get(start) : undefined;
    const siblings = open.at(-1)?.children ?? top;
    nest(child, markers);
    if (!marker) {
      siblings.push(child);
      continue;
    }
    markers.delete(start);
    if (marker.role === 'end') {
      // If its start is in another parent, the construct has ended with that parent.
      const index = open.findLastIndex(({ part }) => part === marker.part);
      if (index >= 0) open.length = index;
      continue;
    }
    const isBlock = child.type === 'heading';
    const children: RootContent[] = isBlock ? [{ type: 'paragraph', children: child.children }] : [];
    const node: ConstructNode = { type: 'construct', part: marker.part, isBlock, children };
    siblings.push(node);
    if (marker.role === 'start') open.push(node);
  }
  (parent as Parent).children = top;
}

export const constructHandlers: Handlers = {
  construct(state, node: ConstructNode) {
    if (!node.isBlock) return node.part.build({ title: [], children: state.all(node) });
    const [title, ...children] = node.children;
    return node.part.build({
      title: title ? state.all(title) : [],
      children: state.wrap(state.all({ ...node, children })),
    });
  },
};
