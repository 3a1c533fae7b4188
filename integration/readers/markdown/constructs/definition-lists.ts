import type { Element } from 'hast';
import type { Parents } from 'mdast';
import type { Handlers, State } from 'mdast-util-to-hast';
import { element } from '../../../model/tree.ts';
import type { Construct } from './construct.ts';

const handlers = {
  descriptionList: (state: State, node: Parents): Element => element('dl', {}, state.all(node)),
  descriptionTerm: (state: State, node: Parents): Element => element('dt', {}, state.all(node)),
  descriptionDetails: (state: State, node: Parents): Element =>
    element('dd', {}, state.wrap(state.all(node))),
};

/** The parser has these, behind a switch. */
export const definitionLists: Construct = () => ({
  layout: { hasDefinitions: true },
  handlers: handlers as Handlers,
});
