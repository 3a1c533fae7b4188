import { type ModuleDeclaration, Parser } from 'acorn';
import jsx from 'acorn-jsx';
import type { Root } from 'mdast';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { locate } from '../../../model/source-file.ts';
import { eachNode, github, parse } from '../parse.ts';
import { rangeOf } from '../positions.ts';

export interface ParsedMdx {
  tree: Root;
  /** The page's imports and exports, with offsets into its text. */
  statements: ModuleDeclaration[];
}

const JavaScript = Parser.extend(jsx());

/** Reports a syntax error, and then returns nothing. */
export function parseMdx(source: Excerpt, context: Pick<ReadContext, 'report'>): ParsedMdx | undefined {
  try {
    const tree = parse(source, context, { ...github, parser: 'mdxToMdast' });
    refuseCutTags(tree, source.text);
    return { tree, statements: statementsIn(tree, source.text) };
  } catch (error) {
    const found = error instanceof Error ? placeAndReason(error, source) : undefined;
    if (!found) throw error;
    context.report({
      code: 'syntax-error',
      message: `This is not valid MDX. ${found.reason}.`,
      hint: 'Write `\\{` and `\\<` for the characters themselves. Until then, the page is shown as plain Markdown.',
      span: source.spanOf(found.offset),
    });
    return undefined;
  }
}

/** satteri keeps imports and exports as text. They are parsed as one module, with blank lines for the prose. */
function statementsIn(tree: Root, text: string): ModuleDeclaration[] {
  let code = '';
  // They may also stand between a component's tags.
  eachNode(tree, (node) => {
    const [start, end] = rangeOf(node);
    if (node.type === 'mdxjsEsm') code = code.padEnd(start, '\n') + text.slice(start, end);
  });
  const { body } = JavaScript.parse(code.trimEnd(), { ecmaVersion: 'latest', sourceType: 'module' });
  return body.map((statement) => {
    if (/^(?:Import|Export)/.test(statement.type)) return statement as ModuleDeclaration;
    throw errorAt(statement.start, 'Only `import` and `export` may stand here');
  });
}

/** If a tag among the text of a quote runs on to the next line, satteri takes that line's `>` for its end. */
function refuseCutTags(tree: Root, text: string): void {
  let quoteEnd = 0;
  eachNode(tree, (node) => {
    const [start, end] = rangeOf(node);
    if (node.type === 'blockquote') quoteEnd = Math.max(quoteEnd, end);
    if (start >= quoteEnd || (node.type !== 'mdxJsxTextElement' && node.type !== 'mdxJsxFlowElement')) return;
    const [first] = node.children;
    if (first?.type === 'text' && /\n[ \t]*>[ \t]*$/.test(text.slice(start, rangeOf(first)[0]))) {
      throw errorAt(start, 'In a quote, a tag that shares a line with text must not be split over lines');
    }
  });
}

/** An error in the shape of acorn's. */
function errorAt(pos: number, message: string): SyntaxError {
  return Object.assign(new SyntaxError(message), { pos });
}

/** acorn's errors have a `pos`. satteri's read "3:1: Expected a closing tag for `<A>` (3:1) (mdx-jsx:rule)". */
function placeAndReason(error: Error, source: Excerpt): { offset: number; reason: string } | undefined {
  const places = / \((\d+):\d+(?:-\d+:\d+)?\)/g;
  if ('pos' in error) return { offset: Number(error.pos), reason: error.message.replace(places, '') };
  const [, line, column, reason] = /^(\d+):(\d+): (.*?)(?: \([\w-]+:[\w-]+\))?$/s.exec(error.message) ?? [];
  if (!reason) return undefined;
  // The parser's lines are not the file's: front matter is cut off, and constructs are rewritten.
  const startOf = (parsed: string | undefined): number =>
    source.text.split('\n', Number(parsed) - 1).reduce((sum, { length }) => sum + length + 1, 0);
  return {
    offset: startOf(line) + Number(column) - 1,
    reason: reason.replace(places, (_, at) => ` (line ${locate(source.spanOf(startOf(at))).line})`),
  };
}
