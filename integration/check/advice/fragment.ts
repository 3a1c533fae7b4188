import { wordsOf } from '../../base/text.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { Signature } from '../../model/advice.ts';
import type { Catalogue } from './catalogue.ts';
import type { PageAnchor } from './guess.ts';
import type { Surroundings } from './usage.ts';

/** The part of a link after `#`, read both as a heading's anchor and as a symbol's. */
export interface Fragment extends Surroundings {
  fragment: string;
  words: string[];
  signature: Signature;
  /** It gives a kind or parameters, and so singles out an overload. */
  isSignature: boolean;
  catalogue: Catalogue;
}

export interface LostAnchor extends Fragment {
  /** The page that lacks it. */
  page: LinkedPage;
}

export function readFragment(
  fragment: string,
  page: LinkedPage | undefined,
  around: Surroundings,
  catalogue: Catalogue,
): Fragment {
  const signature = signatureOf(fragment, page, catalogue.site);
  const isSignature = signature.parameters.length > 0 || signature.kind !== '';
  const words = isSignature && page?.kind !== 'guide' ? [] : wordsOf(fragment.replaceAll('++', 'plusplus'));
  return { ...around, fragment, words, signature, isSignature, catalogue };
}

/** An anchor leaves out the parameters that have no written type. Such a first one may be of any type. */
export function signatureAt({ page, anchor }: PageAnchor, site: LinkedSite): Signature {
  const signature = signatureOf(anchor.id, page, site);
  const isUntyped = signature.parameters.length === 0 && anchor.symbol?.shape?.parameters?.length;
  return isUntyped ? { ...signature, parameters: [''] } : signature;
}

/** A link to a guide, or to a page that is gone, may have meant a symbol of any language. */
export function signatureOf(
  id: string,
  page: LinkedPage | undefined,
  { symbolIndex }: LinkedSite,
): Signature {
  const namings =
    page?.kind === 'reference' ? [symbolIndex.namingOf(page)] : [...symbolIndex.namings.values()];
  const { overloading } = namings.find((naming) => naming.overloading) ?? {};
  return overloading?.parseAnchor(id) ?? { name: id.replace(/(?<=.)\(\)$/, ''), kind: '', parameters: [] };
}
