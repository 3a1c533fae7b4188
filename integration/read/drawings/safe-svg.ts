import type { Element } from 'hast';
import { type Schema, sanitize } from 'hast-util-sanitize';
import { eachElement } from '../../base/hast.ts';

/** An author can set colours. One that is not a plain value, such as `url(https://…)`, would load something. */
const colour = /^(?:[#\w]+|(?:var|rgba?|hsla?)\([\w\s,.%/-]+\))$/;
const markerUrl = /^url\(#[\w-]+\)$/;
const names = (list: string): string[] => list.split(' ');

/** Shapes and text. The library's style sheet goes too: it loads fonts, and docmoor's has the colours. */
const schema: Schema = {
  tagNames: names('svg defs marker g rect circle ellipse line polyline polygon path text tspan'),
  strip: ['style', 'script'],
  clobber: [],
  attributes: {
    svg: ['viewBox'],
    marker: names('id markerWidth markerHeight refX refY orient'),
    '*': [
      ...names('x y x1 y1 x2 y2 dx dy cx cy r rx ry d points width height transform opacity'),
      ...names('strokeWidth strokeDashArray strokeLineJoin strokeLineCap'),
      ...names('fontSize fontWeight fontStyle textAnchor textDecoration'),
      ['className', 'mono'],
      ['fill', colour],
      ['stroke', colour],
      ['markerStart', markerUrl],
      ['markerEnd', markerUrl],
    ],
  },
};

/** A diagram that can stand in a page beside others: it runs and loads nothing, and its ids have a prefix. */
export function safeSvg(svg: Element, idPrefix: string): Element {
  const safe = sanitize(svg, schema) as Element;
  eachElement(safe, ({ properties }) => {
    if (properties.id) properties.id = idPrefix + properties.id;
    for (const end of ['markerStart', 'markerEnd'])
      if (properties[end]) properties[end] = String(properties[end]).replace('#', `#${idPrefix}`);
    if (String(properties.className) === '') delete properties.className;
    // An author's colours were chosen for dark text, so the diagram keeps to the light theme.
    if (properties.fill && !/^(none$|var\()/.test(String(properties.fill)))
      safe.properties.className = ['dm-coloured'];
  });
  return safe;
}
