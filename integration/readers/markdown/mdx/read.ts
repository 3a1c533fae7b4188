import type { RootData } from 'hast';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { Draft } from '../../../model/page.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { constructsOfPage } from '../constructs/constructs.ts';
import { convert } from '../convert.ts';
import { lowerExtraTitles } from '../headings.ts';
import { readGuide } from '../read.ts';
import { parseWithConstructs } from '../rewrite/rewrite.ts';
import { MdxBindings } from './bindings.ts';
import { missingFiles, undefinedNames, unknownComponents } from './checks.ts';
import { jsxHandlers } from './jsx.ts';
import { hasCode, programOf } from './program.ts';
import { parseMdx } from './syntax.ts';

export function readMdx(typed: Excerpt, context: ReadContext): Draft {
  if (!mayHoldCode(typed, context)) return readGuide(typed, context);
  const constructs = constructsOfPage(context, { isMdx: true });
  const {
    source,
    tree,
    statements = [],
  } = parseWithConstructs(typed, constructs, (text, reporter) => ({
    ...parseMdx(text, reporter),
  }));
  // As plain Markdown, a broken page keeps its text, and links to it still land.
  if (!tree) return readGuide(typed, context);
  const scope = new MdxBindings(statements, source);
  const findings = [
    ...missingFiles(scope.imports, context),
    ...unknownComponents(scope),
    ...undefinedNames(tree, scope, source),
  ];
  for (const finding of findings) context.report(finding);
  const body = convert(tree, { source, constructs, handlers: jsxHandlers(source, scope, context) });
  lowerExtraTitles(body, 1);
  body.data = { ...body.data, mdx: programOf(body, scope, source.text) } as RootData;
  // The headings of an imported page are only there once this one is compiled.
  const hasGaps = scope.imports.some(({ specifier }) => /\.mdx?$/.test(specifier));
  // Uncompiled, the body shows each component as its content.
  return { kind: 'guide', body, hasGaps, compiled: findings.length === 0 && hasCode(body, scope) };
}

/** Only `.mdx` files may hold code, so that `--exclude '*.mdx'` is enough to run none. */
function mayHoldCode({ file }: Excerpt, context: ReadContext): boolean {
  if (/\.mdx$/i.test(file.path)) return true;
  const message = 'MDX is code, so only a file whose name ends in .mdx is read as MDX.';
  context.report({ code: 'unsafe-content', message, hint: 'Rename the file.', span: file.span(0) });
  return false;
}
