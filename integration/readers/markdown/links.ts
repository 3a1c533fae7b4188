import type { Element } from 'hast';
import type { Image, ImageReference, Link, LinkReference } from 'mdast';
import { defaultHandlers, type Handlers, type State } from 'mdast-util-to-hast';
import type { Excerpt } from '../../model/excerpt.ts';
import type { Reference } from '../../model/reference.ts';
import type { Span } from '../../model/source-file.ts';
import { image, link } from '../../model/tree.ts';
import type { NameLink } from './concise.ts';
import { type Addressed, destinationOf } from './destinations.ts';

export function linkHandlers(source: Excerpt): Handlers {
  const referenceTo = (node: Addressed): Reference => ({
    target: { kind: 'url', url: node.url },
    span: targetSpan(node, source),
  });
  const toLink = (state: State, node: Link | LinkReference, to: Addressed): Element =>
    titled(link(referenceTo(to), state.all(node)), to);
  const toImage = ({ alt }: Image | ImageReference, to: Addressed): Element =>
    titled(image(referenceTo(to), { alt: alt ?? '' }), to);

  return {
    link: (state, node: Link) => toLink(state, node, node),
    image: (_state, node: Image) => toImage(node, node),
    linkReference(state, node: LinkReference) {
      const definition = state.definitionById.get(node.identifier.toUpperCase());
      return definition ? toLink(state, node, definition) : defaultHandlers.linkReference(state, node);
    },
    imageReference(state, node: ImageReference) {
      const definition = state.definitionById.get(node.identifier.toUpperCase());
      return definition ? toImage(node, definition) : defaultHandlers.imageReference(state, node);
    },
    nameLink(state, node: NameLink) {
      const { name, delimiters } = node;
      const reference: Reference = { target: { kind: 'name', name }, span: targetSpan(node, source) };
      return link(delimiters ? { ...reference, optional: true, delimiters } : reference, state.all(node));
    },
  };
}

function titled(node: Element, { title }: Addressed): Element {
  if (title) node.properties.title = title;
  return node;
}

function targetSpan(node: Addressed | NameLink, source: Excerpt): Span {
  if (node.type === 'nameLink') return source.spanOf(...node.data.target);
  return source.spanOf(...(node.data?.target ?? destinationOf(node, source.text)));
}
