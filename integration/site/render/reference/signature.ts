import type { Element, ElementContent } from 'hast';
import { linkOf } from '../../../links/link-to.ts';
import type { LinkedPage } from '../../../links/linked.ts';
import type { ApiSymbol, SignaturePart } from '../../../model/symbol.ts';
import { element } from '../../../model/tree.ts';
import type { Words } from '../../words.ts';
import { hasPreview, part } from '../elements.ts';
import { token } from '../highlight.ts';
import { renderBadges } from './badges.ts';

/** The signature, or each of its variants under its condition. */
export function renderSignature({ signature, variants }: ApiSymbol, page: LinkedPage, words: Words): Element {
  if (!variants) return renderParts(signature, page, words);
  const forms = variants.flatMap((variant) => [
    ...renderBadges(variant, words),
    renderParts(variant.signature, page, words),
  ]);
  return part('div', 'variants', forms);
}

function renderParts(signature: SignaturePart[], page: LinkedPage, words: Words): Element {
  const nodes: ElementContent[] = [];
  let fold: Element | undefined;
  for (const stretch of signature) {
    if (!stretch.folded) fold = undefined;
    else if (!fold) {
      fold = part('span', 'folded');
      nodes.push(unfoldButton(words), fold);
    }
    (fold?.children ?? nodes).push(renderStretch(stretch, page));
  }
  return part('pre', 'signature', nodes);
}

/** What tells a symbol from others of its name: `proc (string, char)`. */
export function distinctionOf({ kind, shape }: ApiSymbol): string {
  const types = shape?.parameters?.map(({ name, type }) => type ?? name);
  return types ? `${kind} (${types.join(', ')})` : kind;
}

function renderStretch({ text, style, reference }: SignaturePart, page: LinkedPage): ElementContent {
  const link = linkOf(page, reference);
  return link ? element('a', { href: link.href, dataSymbol: hasPreview(link) }, [text]) : token(text, style);
}

/** Without scripts it is hidden, and what it folds is shown. */
function unfoldButton(words: Words): Element {
  return element('button', { className: ['dm-unfold'], ariaLabel: words.unfold, ariaExpanded: 'false' });
}
