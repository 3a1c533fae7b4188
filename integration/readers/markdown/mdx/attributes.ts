import type { MdxJsxAttributeUnion, MdxJsxFlowElement, MdxJsxTextElement } from 'satteri';
import { type Range, rangeOf } from '../positions.ts';

export type Jsx = MdxJsxFlowElement | MdxJsxTextElement;

/** Where each quoted value is written. The parser gives attributes no positions, so this follows them through the tag. */
export function quotedValues(node: Jsx, text: string): Map<MdxJsxAttributeUnion, Range> {
  const ranges = new Map<MdxJsxAttributeUnion, Range>();
  let at = rangeOf(node)[0];
  const skip = (part: string): void => {
    const found = text.indexOf(part, at);
    if (found >= 0) at = found + part.length;
  };
  // Word by word, because the parser takes indentation and the marks of quotes out of code.
  const skipCode = (code: string): void => {
    for (const word of ['{', ...code.split(/\s+/), '}']) skip(word);
  };
  skip(node.name ?? '');
  for (const attribute of node.attributes) {
    if (attribute.type === 'mdxJsxExpressionAttribute') {
      skipCode(attribute.value);
      continue;
    }
    skip(attribute.name);
    if (typeof attribute.value === 'string') {
      const start = at + text.slice(at).search(/["']/) + 1;
      at = text.indexOf(text.charAt(start - 1), start) + 1;
      ranges.set(attribute, [start, at - 1]);
    } else if (attribute.value) skipCode(attribute.value.value);
  }
  return ranges;
}

export function attributeCode(attribute: MdxJsxAttributeUnion): string {
  if (attribute.type === 'mdxJsxExpressionAttribute') return braced(attribute.value);
  const { name, value } = attribute;
  if (value === null || value === undefined) return name;
  if (typeof value !== 'string') return `${name}=${braced(value.value)}`;
  return `${name}="${value.replace(/["&\n]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}

/** Parsing took two spaces off each further line of the code. They are put back, as the build parses it again. */
export function braced(code: string): string {
  return `{${code.replaceAll('\n', '\n  ')}}`;
}

export function unbraced(code: string): string {
  return code.slice(1, -1).replaceAll('\n  ', '\n');
}
