import type { Element } from 'hast';
import { element } from '../../../model/tree.ts';
import type { Construct, Content, Inline } from './construct.ts';
import type { Found } from './found.ts';
import { reportUnknown } from './unknown.ts';

/** A lone `:name` is left out, since prose is full of those. So is `:see[this](a.md)`, which is a link. */
const directive =
  /(?<![\p{L}\p{N}:\]]):(?<name>[a-z][\w-]*)\[(?<label>(?:[^\][\n]|\[[^\][\n]*\]){1,500})\](?:\{[^{}\n]*\}|(?![([]))/duy;

/** `:badge[New]{variant="tip"}`. Sites that have remark-directive give these a meaning with plugins of their own. */
export const textDirectives: Construct = (reading) => {
  const read = (found: Found): Inline => ({
    content: found.rangeOf('label'),
    build({ children }: Content): Element {
      const { name } = found.groups;
      if (name === 'badge') return element('span', { className: ['badge'] }, children);
      const what = `the directive \`:${name}\``;
      reportUnknown(reading, { what, span: found.span(), outcome: 'only its content is shown' });
      return element('span', {}, children);
    },
  });
  return { inlines: [{ pattern: directive, read }] };
};
