import type { Anchor } from '../model/page.ts';
import { withFragment } from './addresses.ts';
import type { Definition, Link, LinkedPage } from './linked.ts';

export function linkTo(page: LinkedPage, anchor?: Anchor): Link {
  return { href: withFragment(page.href, anchor?.id), page, anchor, label: anchor?.text || page.title };
}

export function linkToDefinition({ page, symbol }: Definition): Link {
  return linkTo(page, page.anchors.get(symbol.anchor));
}
