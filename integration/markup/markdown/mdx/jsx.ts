import type { Handlers } from 'mdast-util-to-hast';
import type { Excerpt } from '../../../model/excerpt.ts';

export function jsxHandlers(_source: Excerpt): Handlers {
  return {
    mdxjsEsm: () => undefined,
    mdxFlowExpression: () => undefined,
    mdxTextExpression: () => undefined,
  };
}
