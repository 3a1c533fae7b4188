import { eachElement } from '../../../base/hast.ts';
import { reportUnknownSyntax } from '../../shared/unknown-syntax.ts';
import type { Construct } from './construct.ts';

/**
 * mkdocstrings' `[text][tea.Pot]` and `[tea.Pot][]`. They are references by name here too, but they are
 * never prose. So one that names nothing shows its text without the brackets.
 */
export const autorefs: Construct = ({ context }) => ({
  finish(body) {
    eachElement(body, ({ data }) => {
      const reference = data?.reference;
      if (reference?.target.kind !== 'name' || !reference.delimiters?.[1].startsWith('][')) return;
      delete reference.delimiters;
      if (!reference.target.name.includes('.')) return;
      reportUnknownSyntax(context, {
        what: 'links to Python objects',
        span: reference.span,
        outcome: 'they are text unless an inventory has them',
        hint: "Add the `objects.inv` of the objects' site to `inventories`.",
        severity: 'info',
      });
    });
  },
});
