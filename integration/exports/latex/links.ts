import type { Link } from '../../links/linked.ts';
import { isExternal } from '../../links/urls.ts';
import type { TexContext } from './context.ts';
import { escapeUrl, labelFor } from './escape.ts';

/** A PDF reader opens files and starts programs for some other schemes. */
const webScheme = /^(https?|ftps?|mailto|ircs?|tel):/i;
const longestUrl = 4000;

/** `tex` as a link: within the document, to the PDF of another page, or to the web. */
export function linked(tex: string, link: Link | undefined, context: TexContext): string {
  if (!link || context.inLink) return tex;
  const label = link.anchor ? labelFor(link.anchor.id) : 'top';
  if (link.page === context.page) return `\\hyperref[${label}]{${tex}}`;
  const name = link.page && context.names.get(link.page);
  if (name) return `\\href{${name}.pdf\\#${label}}{${tex}}`;
  const { href } = link;
  const url = isExternal(href) ? href.replace(/^\/\//, 'https://') : context.site.addresses.absolute(href);
  return url && webScheme.test(url) && url.length <= longestUrl ? `\\href{${escapeUrl(url)}}{${tex}}` : tex;
}
