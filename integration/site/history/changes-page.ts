import type { Element } from 'hast';
import { destinationOf } from '../../history/bookmarks.ts';
import type { Change } from '../../history/change.ts';
import type { Step } from '../../history/timeline.ts';
import { dataFolder } from '../../links/addresses.ts';
import { changesRoute } from '../../links/routes.ts';
import { type Child, element } from '../../model/tree.ts';
import type { EntryHeading } from '../entry.ts';
import { generatedPage } from '../generated/page.ts';
import { commaSeparated, hyperlink, part, symbolLink } from '../render/elements.ts';
import type { PageContent } from '../render/render-page.ts';
import { headingNodes, renderToc } from '../render/toc.ts';
import type { Site } from '../site.ts';
import { say } from '../words.ts';
import { type ChangeGroup, explain, groupChanges, headlineOf, patchOf, titleOfKind } from './describe.ts';

/** Where the page of API changes is, if the site has a history and an API. It makes way for any other page. */
export function changesRouteOf({ history, pages, pageIndex, host }: Site): string | undefined {
  const hasApi =
    pages.some(({ kind }) => kind === 'reference') || history.steps.some(({ changes }) => changes.length > 0);
  if (history.steps.length === 0 || !hasApi) return undefined;
  // On macOS and Windows, `API-Changes` is the same folder.
  const hasNamesake = pages.some(({ route }) => route.toLowerCase() === changesRoute);
  const isTaken = hasNamesake || pageIndex.atAddress(changesRoute) || host.holderOf(changesRoute);
  return isTaken ? `${dataFolder}/${changesRoute}` : changesRoute;
}

/** What each release changed, newest first. */
export function changesPage(site: Site): PageContent {
  const { history, settings, words } = site;
  const headings: EntryHeading[] = [];
  const heading = (depth: number, slug: string, text: string): Element => {
    headings.push({ depth, slug, text });
    return element(`h${depth}`, { id: slug }, [text]);
  };
  const isWorthListing = ({ to, changes }: Step): boolean =>
    to !== undefined || changes.length > 0 || history.steps.length === 1;
  const content = history.steps
    .filter(isWorthListing)
    .toReversed()
    .flatMap(({ from, to, changes }) => {
      const id = to ?? 'unreleased';
      return [
        heading(2, id, to ?? words.unreleased),
        element('p', {}, [
          say(words, changes.length > 0 ? 'comparedWith' : 'noChangesSince', { release: from }),
        ]),
        ...groupChanges(changes, words).flatMap((group) => [
          heading(3, `${id}-${group.key}`, group.title),
          listOf(group, site),
        ]),
      ];
    });
  const description = say(words, 'apiChangesDescription', { site: settings.title });
  return {
    ...generatedPage(words.apiChanges, description, content),
    headings,
    tocHtml: renderToc(headingNodes(headings)),
  };
}

function listOf({ key, modules }: ChangeGroup, site: Site): Element {
  const rows = modules.flatMap(({ title, changes }) => {
    const isBrief = key === 'added' || changes.every(({ moduleChange }) => moduleChange === 'removed');
    const content = isBrief
      ? namesOf(changes, site)
      : [
          element(
            'ul',
            {},
            changes.map((change) => itemOf(change, key === 'breaking', site)),
          ),
        ];
    return [element('dt', {}, [title]), element('dd', {}, content)];
  });
  return part('dl', 'changes', rows);
}

/** For additions, which are shown in full where their links lead, and for all that a removed module had. */
function namesOf(changes: readonly Change[], site: Site): Child[] {
  const distinct = changes.filter(({ fullName }, index) => fullName !== changes[index - 1]?.fullName);
  return commaSeparated(distinct.map((change) => linked(change, change.fullName, site)));
}

function itemOf(change: Change, namesKind: boolean, site: Site): Element {
  const { words } = site;
  const lines = patchOf(change).map(({ mark, text }) =>
    element(mark === '-' ? 'del' : 'ins', {}, [`${mark} ${text}\n`]),
  );
  return element('li', {}, [
    ...(namesKind ? [`${titleOfKind(change.change, words)} `] : []),
    linked(change, headlineOf(change), site),
    ...explain(change, words).map((remark) => ` ${remark}`),
    ...(lines.length > 0 ? [part('div', 'patch', lines)] : []),
  ]);
}

function linked({ subject }: Change, label: string, site: Site): Element {
  const code = element('code', {}, [label]);
  if (!subject) return code;
  return (subject.is === 'symbol' ? symbolLink : hyperlink)(destinationOf(subject, site).href, code);
}
