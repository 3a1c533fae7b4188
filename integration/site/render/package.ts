import type { Element, ElementContent } from 'hast';
import type { LinkedPage } from '../../links/linked.ts';
import { codeBlock, element } from '../../model/tree.ts';
import type { PresentedPackage } from '../packages.ts';
import type { Words } from '../words.ts';
import { renderCode } from './code.ts';
import { hyperlink, part } from './elements.ts';
import type { Highlighter } from './highlight.ts';
import { hasTitle } from './summary.ts';

/** A package's name, version, description and install line. The name leads to its main module. */
export function renderPackage(presented: PresentedPackage, highlighter: Highlighter, words: Words): Element {
  const { name, version, description, installLine, main } = presented;
  return part('div', 'package', [
    element('p', {}, [
      element('strong', {}, [main ? hyperlink(main.href, name) : name]),
      ...(version ? [' ', part('span', 'version', [version])] : []),
    ]),
    ...(description ? [element('p', {}, [description])] : []),
    ...(installLine ? [renderCode(codeBlock(installLine), {}, highlighter, words)] : []),
  ]);
}

export function renderImportLine(
  { importLine, reader }: LinkedPage,
  highlighter: Highlighter,
  words: Words,
): Element[] {
  if (!importLine) return [];
  return [
    part('div', 'import', [renderCode(codeBlock(importLine), { language: reader }, highlighter, words)]),
  ];
}

/** Puts nodes below the title that a text opens with, or else above the text. */
export function belowTitle(text: ElementContent[], nodes: ElementContent[]): ElementContent[] {
  const title = text.findIndex(
    (node) => node.type === 'element' && hasTitle({ type: 'root', children: [node] }),
  );
  return text.toSpliced(title + 1, 0, ...nodes);
}
