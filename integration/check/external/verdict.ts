import { tryDecode } from '../../links/addresses.ts';
import { isAbsent } from '../../links/web.ts';
import type { UnplacedFinding } from '../../model/finding.ts';
import type { Reply, Silence } from './reply.ts';
import type { Arrival } from './visitor.ts';

export interface Verdict {
  finding: UnplacedFinding;
  /** The address that it redirects to for good, and whether that is plainly the same page. */
  move?: { to: string; isPlain: boolean };
}

/** Fragments that no HTML has: the top, an app's route or state, a quoted text, a forge's line or comment. */
const notAnId = /^(top$|[!/]|L\d+|lines-\d|issuecomment-|discussion_r|note_\d)|=/i;

/** What is wrong with a link, if anything. Only a host's plain "not here" counts against it. */
export function verdictOn(link: URL, outcome: Arrival | Silence): Verdict | undefined {
  if ('reason' in outcome) return unchecked(outcome.reason);
  const { url, reply, redirects } = outcome;
  if (isAbsent(reply.status)) {
    const message = `${url.host} has no such page: it answered ${reply.status}${redirects.length > 0 ? ' after a redirect' : ''}.`;
    return { finding: { code: 'dead-link', message, hint: 'Correct the address, or remove the link.' } };
  }
  if (reply.status >= 300) return unchecked(`the host answered ${reply.status}`);

  // A redirect's own fragment replaces the link's.
  const id = url.hash ? '' : link.hash.slice(1).replace(/:~:.*/, '');
  if (lacks(reply, id)) {
    if (reply.hasUnseenIds) return unchecked('the page is there, but its anchors are not in its HTML');
    const message = `The page on ${url.host} has no anchor "${tryDecode(id)}".`;
    return { finding: { code: 'missing-external-anchor', message, hint: 'Correct the part after "#".' } };
  }
  if (redirects.length === 0 || !redirects.every((status) => status === 301 || status === 308))
    return undefined;
  const isPlain = isSamePage(link, url);
  const hint = isPlain ? undefined : 'See whether that is still the page that was meant.';
  return {
    finding: { code: 'moved-link', message: 'This address redirects for good.', hint },
    move: { to: url.hash ? url.href : url.href + link.hash, isPlain },
  };
}

function unchecked(reason: string): Verdict {
  return { finding: { code: 'unchecked-link', message: `This link was not checked: ${reason}.` } };
}

function lacks({ ids }: Reply, id: string): boolean {
  if (!ids || !id || notAnId.test(id)) return false;
  // Forges put a prefix before the ids of a README, and their script takes it into account.
  return ![id, tryDecode(id), `user-content-${tryDecode(id).toLowerCase()}`].some((form) =>
    ids.includes(form),
  );
}

/** A page that is gone often redirects to a home page, a login or a search. One that moved keeps its name. */
function isSamePage(from: URL, to: URL): boolean {
  if (from.search !== to.search || to.hash || (from.protocol === 'https:' && to.protocol !== 'https:'))
    return false;
  const [before, after] = [segmentsOf(from), segmentsOf(to)];
  // A link to the newest release must not be tied to today's.
  if (before.some((name) => /^(latest|stable|current)$/.test(name) && !after.includes(name))) return false;
  if (before.length > 0) return before.at(-1) === after.at(-1);
  // A home page has no name to keep, and its domain may have been sold.
  return after.length === 0 && from.hostname.replace(/^www\./, '') === to.hostname.replace(/^www\./, '');
}

function segmentsOf({ pathname }: URL): string[] {
  const path = tryDecode(pathname).toLowerCase();
  return path
    .replace(/(\/index)?\.(html?|php)$/, '')
    .split('/')
    .filter(Boolean);
}
