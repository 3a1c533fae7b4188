import type { Heading, ListItem, RootContent } from 'mdast';
import type { Change } from '../../history/change.ts';
import { explain, groupChanges, headlineOf, patchOf, titleOfKind } from '../../site/history/describe.ts';
import { english } from '../../site/words.ts';
import { markdownOf } from '../markdown/write.ts';

/** Changes as Markdown, with headings from the second level, to go under a release's own title. */
export function releaseNotes(changes: readonly Change[]): string {
  if (changes.length === 0) return `${english.noChanges}\n`;
  return markdownOf(
    groupChanges(changes, english).flatMap(({ key, title, modules }) => [
      heading(2, title),
      ...modules.flatMap((module): RootContent[] => [
        heading(3, module.title),
        {
          type: 'list',
          spread: false,
          children: module.changes.map((change) => itemOf(change, key === 'breaking')),
        },
      ]),
    ]),
  );
}

function heading(depth: Heading['depth'], value: string): Heading {
  return { type: 'heading', depth, children: [{ type: 'text', value }] };
}

function itemOf(change: Change, namesKind: boolean): ListItem {
  const remarks = explain(change, english).map((remark) => ` ${remark}`);
  const patch = patchOf(change).map(({ mark, text }) => `${mark} ${text}`);
  const children: ListItem['children'] = [
    {
      type: 'paragraph',
      children: [
        { type: 'text', value: namesKind ? `${titleOfKind(change.change, english)} ` : '' },
        { type: 'inlineCode', value: headlineOf(change) },
        { type: 'text', value: remarks.length > 0 ? `:${remarks.join('')}` : '' },
      ],
    },
  ];
  if (patch.length > 0) children.push({ type: 'code', lang: 'diff', value: patch.join('\n') });
  return { type: 'listItem', spread: false, children };
}
