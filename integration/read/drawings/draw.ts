import type { Element } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { messageOf } from '../../base/errors.ts';
import { eachElement } from '../../base/hast.ts';
import { type Draft, treesOf } from '../../model/page.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { DrawingInfo } from '../../model/tree.ts';

const longestSource = 10_000;

/**
 * Gives each formula and diagram of a draft its picture, or reports why it has none. The libraries
 * are loaded only for a page that needs them.
 */
export async function drawPictures(draft: Draft, context: ReadContext): Promise<void> {
  // A macro that one formula defines holds for the rest of the page.
  const macros = {};
  for (const [index, { node, drawing }] of drawingsIn(draft).entries()) {
    try {
      drawing.picture = await pictureOf(node, drawing, macros, `${context.file.name} ${index}`);
    } catch (error) {
      const reason = messageOf(error).trim().replace(/\.$/, '');
      context.report({
        code: 'undrawn',
        message: `This ${drawing.notation === 'mermaid' ? 'diagram' : 'formula'} is shown as its source: ${reason}.`,
        hint: 'Correct or simplify it, or use an image.',
        span: drawing.span,
      });
    }
  }
}

async function pictureOf(
  node: Element,
  { notation }: DrawingInfo,
  macros: object,
  key: string,
): Promise<Element> {
  const source = plainText(node);
  if (source.length > longestSource) throw new Error(`it has more than ${longestSource} characters`);
  if (notation === 'mermaid') return (await import('./diagram.ts')).drawDiagram(source, key);
  const { drawFormula, texOfAsciiMath } = await import('./formula.ts');
  return drawFormula(notation === 'tex' ? source : texOfAsciiMath(source), node.tagName === 'pre', macros);
}

function drawingsIn({ body, symbols = [] }: Draft): { node: Element; drawing: DrawingInfo }[] {
  const found: { node: Element; drawing: DrawingInfo }[] = [];
  for (const tree of treesOf({ body, symbols })) {
    eachElement(tree, (node) => node.data?.drawing && found.push({ node, drawing: node.data.drawing }));
  }
  return found;
}
