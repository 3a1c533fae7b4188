import type { PhrasingContent, RootContent } from 'mdast';

/** What can start a mark, a link, an address, a tag or an entity anywhere in a line. */
const mayBeSyntax = /[\\`*_~[\]<&@#\p{Cc}]|w\.|:\/|!$/iu;
/** Only what starts with one of these cannot be taken for another kind of block. */
const plainStart = /^[\p{L}`[]/u;
const plainCode = /^[^`\s](?:[^`\p{Cc}]*[^`\s])?$/u;
const plainUrl = /^[^\s\p{Cc}()<>[\]&\\]+$/u;
const marks = { emphasis: '*', strong: '**' };

/** A block as Markdown, if there is nothing in it to escape. That is so for most, and is quick to tell. */
export function plainBlock(block: RootContent): string | undefined {
  if (block.type === 'code') {
    const { lang, meta, value } = block;
    return value && !meta && !value.includes('```') ? `\`\`\`${lang ?? ''}\n${value}\n\`\`\`` : undefined;
  }
  if (block.type !== 'paragraph' && block.type !== 'heading') return undefined;
  // Marks depend on what stands around them, so only one around the whole line is plain.
  const [first, second] = block.children;
  const isMarked = (first?.type === 'emphasis' || first?.type === 'strong') && !second;
  const words = plainLine(isMarked ? first.children : block.children);
  if (!words || !plainStart.test(words) || /\s$/.test(words)) return undefined;
  const mark = isMarked ? marks[first.type] : '';
  const line = mark + words + mark;
  return block.type === 'heading' ? `${'#'.repeat(block.depth)} ${line}` : line;
}

function plainLine(nodes: PhrasingContent[]): string | undefined {
  let line = '';
  for (const node of nodes) {
    const written = plainInline(node);
    if (!written) return undefined;
    line += written;
  }
  return line;
}

function plainInline(node: PhrasingContent): string | undefined {
  if (node.type === 'text') return mayBeSyntax.test(node.value) ? undefined : node.value;
  if (node.type === 'inlineCode') return plainCode.test(node.value) ? `\`${node.value}\`` : undefined;
  const label = node.type === 'link' && plainUrl.test(node.url) && plainLine(node.children);
  // A bracket in its code could end the label, and a label that is its address is written in another way.
  return label && !label.includes(']') && !node.url.endsWith(label) ? `[${label}](${node.url})` : undefined;
}
