import type { Anchor } from '../model/page.ts';
import type { Reference } from '../model/reference.ts';
import { withFragment } from './addresses.ts';
import type { Definition, Link, LinkedPage } from './linked.ts';

/** Equal for the references of one page that must lead to the same place. */
export function keyOfReference({ target, usage, span }: Reference): string {
  switch (target.kind) {
    case 'url':
      // A link in an included file starts from that file.
      return `url\0${usage}\0${span.file.path}\0${target.url}`;
    case 'file':
      return `file\0${usage}\0${target.path}\0${target.fragment ?? ''}`;
    case 'name':
      return `name\0${target.name}`;
    case 'type':
      // Most are a bare name, for which this is several times as fast.
      return target.module || target.value || target.routine || target.view
        ? JSON.stringify(target)
        : `type\0${target.name}`;
  }
}

/** Where a reference on a page leads, if it resolved. */
export function linkOf(page: LinkedPage, reference: Reference | undefined): Link | undefined {
  return reference && page.links.get(reference);
}

/** The references of a page that resolved, in reading order. */
export function linksOf(page: LinkedPage): { reference: Reference; link: Link }[] {
  return page.references.flatMap((reference) => {
    const link = linkOf(page, reference);
    return link ? { reference, link } : [];
  });
}

export function linkTo(page: LinkedPage, anchor?: Anchor): Link {
  return { href: withFragment(page.href, anchor?.id), page, anchor, label: anchor?.text || page.title };
}

export function linkToDefinition({ page, symbol }: Definition): Link {
  return linkTo(page, page.anchors.get(symbol.anchor));
}
