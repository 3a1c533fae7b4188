import { dirname, resolve } from 'node:path';
import { describeFence } from '../../fence-info.ts';
import type { Construct } from '../construct.ts';
import { includeAt } from './include.ts';
import { lineRange, numberIn } from './selections.ts';

/** `file=a.js`, `file=a.js#L3`, `file=a.js#L3-L6` or `file=<rootDir>/a.js#L3-`, as remark-code-import has them. */
const setting =
  /(?<=\sfile=["']?)(?<target>(?:\\ |[^\s#"'])+)(?:#L(?<first>\d+)(?<dash>-(?:L?(?<last>\d+))?)?)?/d;

/** An empty fence shows the file that it names. With code of its own, the name is only a label. */
export const fenceFiles: Construct = ({ context, manual }) => ({
  listing(listing) {
    const match = listing.lines.join('').trim() ? undefined : setting.exec(listing.opening.text);
    if (!match) return undefined;
    const { target = '', first, dash, last } = match.groups ?? {};
    const from = listing.opening.spanOf(match.index, match.index + target.length);
    const name = target
      .replaceAll('\\ ', ' ')
      .replace(/^<rootDir>/, () => manual?.config.folder ?? context.root);
    const select = first ? lineRange(numberIn(first), numberIn(dash ? last : first)) : undefined;
    const included = includeAt(from, [], context, {
      path: resolve(dirname(from.file.path), name),
      select,
      isCode: true,
    });
    const lines = (included?.text ?? `file=${match[0]}`).split('\n');
    Object.assign(listing, {
      lines,
      code: { ...listing.code, ...describeFence(listing.info, lines.length) },
    });
    return undefined;
  },
});
