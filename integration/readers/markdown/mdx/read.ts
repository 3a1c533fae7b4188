import type { RootData } from 'hast';
import type { Root } from 'mdast';
import { mdxFromMarkdown } from 'mdast-util-mdx';
import { mdxjs } from 'micromark-extension-mdxjs';
import { VFileMessage } from 'vfile-message';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { Finding } from '../../../model/finding.ts';
import type { Draft } from '../../../model/page.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { locate } from '../../../model/source-file.ts';
import { convert } from '../convert.ts';
import { TooComplex } from '../guards.ts';
import { lowerExtraTitles } from '../headings.ts';
import { parse } from '../parse.ts';
import { readGuide } from '../read.ts';
import { MdxBindings } from './bindings.ts';
import { missingFiles, undefinedNames, unknownComponents } from './checks.ts';
import { jsxHandlers } from './jsx.ts';

export function readMdx(source: Excerpt, context: ReadContext): Draft {
  const tree = parseMdx(source, context);
  // As plain Markdown, a broken page keeps its text, and links to it still land.
  if (!tree) return readGuide(source, context);
  const scope = new MdxBindings(tree, source);
  const findings = [
    ...missingFiles(scope.imports, context),
    ...unknownComponents(scope),
    ...undefinedNames(tree, scope, source),
  ];
  for (const finding of findings) context.report(finding);
  const body = convert(tree, { source, context, handlers: jsxHandlers(source, scope, context) });
  lowerExtraTitles(body, 1);
  body.data = { ...body.data, mdx: scope.program() } as RootData;
  // Uncompiled, the body shows each component as its content.
  return { kind: 'guide', body, compiled: findings.length === 0 };
}

function parseMdx(source: Excerpt, context: ReadContext): Root | undefined {
  // Whoever excludes `*.mdx` must be able to count on running no one else's code.
  if (!/\.mdx$/i.test(source.file.path)) {
    const message = 'MDX is code, so only a file whose name ends in .mdx is read as MDX.';
    context.report({ code: 'unsafe-content', message, hint: 'Rename the file.', span: source.file.span(0) });
    return undefined;
  }
  try {
    return parse(source.text, [{ extensions: [mdxjs()], mdastExtensions: [mdxFromMarkdown()] }]);
  } catch (error) {
    if (error instanceof TooComplex) context.report(error.toFinding(source.spanOf(error.offset ?? 0)));
    else if (error instanceof VFileMessage) context.report(syntaxError(error, source));
    else throw error;
    return undefined;
  }
}

function syntaxError({ place, reason }: VFileMessage, source: Excerpt): Finding {
  // Reasons hold places of their own, as ` (3:1-3:6)`, whose lines count from the end of the front matter.
  const places = / \((\d+):(\d+)(?:-\d+:\d+)?\)/g;
  const skipped = locate(source.spanOf(0)).line - 1;
  const [[, line = 1, column = 1] = []] = reason.matchAll(places);
  const { offset } = (place && 'start' in place ? place.start : place) ?? {};
  return {
    code: 'syntax-error',
    message: `This is not valid MDX. ${reason.replace(places, (_, at) => ` (line ${skipped + Number(at)})`)}.`,
    hint: 'Write `\\{` and `\\<` for the characters themselves. Until then, the page is shown as plain Markdown.',
    span:
      offset === undefined
        ? source.file.span(source.file.offsetAt(skipped + Number(line), Number(column)))
        : source.spanOf(offset),
  };
}
