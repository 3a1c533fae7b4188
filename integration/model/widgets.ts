/**
 * Builders for what several markups have, each in its own syntax. Every tree also reads well as it
 * is, so that search and the exports need not know the widget.
 */
import type { Element } from 'hast';
import type { Span } from './source-file.ts';
import {
  annotated,
  type Child,
  type CodeInfo,
  codeBlock,
  element,
  type TabsInfo,
  type Tone,
} from './tree.ts';

export interface Tab {
  label: Child[];
  children: Child[];
}

/** Alternatives, of which one is shown at a time. To give a tab an id, anchor its child of the result. */
export function tabs(alternatives: readonly Tab[], info: TabsInfo): Element {
  return annotated(element('div', { className: ['tabs'] }, alternatives.map(tabPanel)), { tabs: info });
}

export function tabPanel({ label, children }: Tab): Element {
  return element('div', { className: ['tab'] }, [
    element('p', { className: ['block-title'] }, label),
    ...children,
  ]);
}

/** Content that opens from its title. With a tone, it looks like an admonition. */
export function fold(
  title: Child[],
  children: Child[],
  { open, tone }: { open?: boolean; tone?: Tone } = {},
): Element {
  return element('details', { open, className: tone && ['admonition', tone] }, [
    element('summary', {}, title),
    ...children,
  ]);
}

type MathNotation = 'tex' | 'asciimath';

/** A formula in a sentence, without its delimiters. */
export function inlineFormula(source: string, span: Span, notation: MathNotation = 'tex'): Element {
  return annotated(element('code', {}, [source]), { drawing: { notation, span } });
}

/** A formula on lines of its own, without its delimiters. */
export function displayFormula(source: string, span: Span, notation: MathNotation = 'tex'): Element {
  const listing = codeBlock(source, notation === 'tex' ? { language: 'latex' } : {});
  return annotated(listing, { drawing: { notation, span } });
}

/** A diagram in Mermaid's notation. */
export function diagram(source: string, span: Span, { title }: Pick<CodeInfo, 'title'> = {}): Element {
  const listing = codeBlock(source, { language: 'mermaid', title });
  return annotated(listing, { drawing: { notation: 'mermaid', span } });
}
