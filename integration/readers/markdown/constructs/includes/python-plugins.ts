/** The includes that MkDocs sites get from plugins. */
import { resolve } from 'node:path';
import { textOf } from '../../../../model/source-file.ts';
import type { Construct, Expansion } from '../construct.ts';
import type { Found } from '../found.ts';
import { attributeIn } from '../tags.ts';
import { beside, includeFile, type Selection } from './include.ts';
import { inTurn, lineRange, numberIn } from './selections.ts';

const indented = String.raw`(?<indentation>^[ \t]+)?`;
const tag = new RegExp(
  String.raw`${indented}\{%-?\s*include(?:-markdown)?\s+(?<quote>["'])(?<target>.+?)\k<quote>(?<options>[^%]*)%\}`,
  'dgm',
);
const bang = new RegExp(
  String.raw`${indented}(?<!\\)\{![>+-]? *(?<target>[^\s![]+) *(?:(?:\[ln: *|!lines=)(?<first>\d*)-(?<last>\d*)\]?)? *!?\}`,
  'dgm',
);

/** `{% include-markdown "../README.md" start="<!--a-->" end="<!--b-->" %}`, and Jinja's own `include`. */
export const tagIncludes: Construct = ({ context, manual }) => {
  const read = (found: Found): Expansion => {
    const { target = '', options, indentation } = found.groups;
    const folder = manual?.config.find('macros')?.text('include_dir');
    const paths = [resolve(manual?.root ?? '', target), beside(found, target)];
    if (/^\.\.?\//.test(target)) paths.reverse();
    if (manual && folder) paths.unshift(resolve(manual.config.folder, folder, target));
    const path = paths.find((each) => context.isFile(each)) ?? paths[0] ?? target;
    const select = inTurn(
      cut(attributeIn(options, 'start'), 'after'),
      cut(attributeIn(options, 'end'), 'before'),
    );
    return [includeFile(found, context, { path, select, indentation }) ?? found.typed];
  };
  return { expansions: [{ pattern: tag, read }] };
};

/** `{!a.md!}` and `{!a.py [ln:3-5]!}`, from markdown-include and mdx_include. */
export const bangIncludes: Construct = ({ context, manual }) => {
  const read = (found: Found): Expansion => {
    const { target = '', first, last, indentation } = found.groups;
    const extensions = manual?.config.at('markdown_extensions');
    const options = extensions?.find('mdx_include') ?? extensions?.find('markdown_include.include');
    const path = resolve(manual?.config.folder ?? context.root, options?.text('base_path') ?? '', target);
    const select = first === undefined ? undefined : lineRange(numberIn(first), numberIn(last));
    return [includeFile(found, context, { path, select, indentation }) ?? found.typed];
  };
  return { expansions: [{ pattern: bang, read }] };
};

/** What is on one side of the first place that has this text. */
function cut(mark: string | undefined, side: 'before' | 'after'): Selection | undefined {
  if (!mark) return undefined;
  return (lines) => {
    const index = lines.findIndex((line) => textOf(line).includes(mark));
    const line = lines[index];
    if (!line) return `text "${mark}"`;
    const at = line.start + textOf(line).indexOf(mark);
    if (side === 'before') return [...lines.slice(0, index), { ...line, end: at }];
    return [{ ...line, start: at + mark.length }, ...lines.slice(index + 1)];
  };
}
