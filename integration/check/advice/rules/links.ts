import { looseKey } from '../../../base/text.ts';
import { linkOf } from '../../../links/link-to.ts';
import type { Link } from '../../../links/linked.ts';
import type { Catalogue } from '../catalogue.ts';
import { certain, type Guess, noGuess } from '../guess.ts';
import type { Use } from '../usage.ts';

export interface LostLink {
  /** Empty if the reader worked the target out itself. */
  url: string;
  /** One for each page that shows the link. */
  uses: Use[];
  follow(url: string): Link | undefined;
  catalogue: Catalogue;
}

/** `#spout.html`, `##lids`, `spout.htmllids`, or `lids` where no file is called that. */
export function misplacedHash({ url, follow, catalogue }: LostLink): Guess {
  const isBareWord = /^[^#/]+$/.test(url) && catalogue.files().get(looseKey(url)).length === 0;
  const readings = [
    url.replace(/^#(?=[^#]+\.\w{2,4}(#|$))/, ''),
    url.replace(/##+/, '#'),
    url.includes('#') ? url : url.replace(/(?<=\.(html|mdx?|rst|adoc))[/:,-]?(?=[^.?])/, '#'),
    isBareWord ? `#${url}` : url,
  ];
  for (const model of readings.filter((reading) => reading !== url)) {
    const { page, anchor } = follow(model) ?? {};
    if (page) return { ...certain([{ page, anchor, model }]), reason: 'A "#" is missing or out of place.' };
  }
  return noGuess;
}

/** A link in an included file may be right from one of the pages that include it. */
export function landsFromAnotherPage({ uses }: LostLink): Guess {
  const landings = uses.flatMap((use) => {
    const { href, page, anchor } = linkOf(use.page, use.reference) ?? {};
    return page ? [[href, { page, anchor }] as const] : [];
  });
  const likely = [...new Map(landings).values()];
  const reason = likely[0] && `The link is in an included file, and lands from ${likely[0].page.file.name}.`;
  return { ...certain(likely), reason };
}
