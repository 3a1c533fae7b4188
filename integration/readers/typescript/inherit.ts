import { Excerpt } from '../../model/excerpt.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { Span } from '../../model/source-file.ts';
import { baseOf } from './base-member.ts';
import { type Block, blocksOf } from './comment.ts';
import type { Compilation } from './compilation.ts';
import { commentOf, ownComment } from './find-comment.ts';
import type { Item } from './items.ts';
import { lookUp, type PlacedComment } from './links/look-up.ts';
import { parseNamePath } from './links/name-path.ts';
import { selected } from './links/pin-links.ts';
import { fileOf } from './targets.ts';

/** A block, with the comment that it was written in, since its links are read from there. */
export interface PlacedBlock extends Block {
  from: PlacedComment;
}

/** What `@inheritDoc` copies, as TSDoc has it. Examples, defaults and deprecations stay with their own declaration. */
const copiedTags = new Set([
  '',
  'remarks',
  'description',
  'summary',
  'param',
  'typeParam',
  'template',
  'returns',
  'return',
]);
const inlineTag = /\{@inheritDoc\b\s*([^\s{}]*)\s*\}/di;

/** Gathers the blocks that describe an item: its own, and those that it inherits. */
export class Inheritance {
  readonly #compilation: Compilation;
  readonly #context: ReadContext;
  /** Comments may inherit from each other in a circle. */
  readonly #seen = new Set<object>();

  constructor(compilation: Compilation, context: ReadContext) {
    this.#compilation = compilation;
    this.#context = context;
  }

  /** A member with no comment takes the whole comment of the member that it overrides or implements. */
  ofItem(item: Item | undefined): PlacedBlock[] {
    if (!item || this.#seen.has(item)) return [];
    this.#seen.add(item);
    const comment = commentOf(item, this.#compilation);
    return comment
      ? this.ofComment({ comment, checker: item.checker }, item)
      : this.ofItem(baseOf(item, this.#compilation));
  }

  ofComment(from: PlacedComment, item?: Item): PlacedBlock[] {
    const { comment } = from;
    const blocks = blocksOf(fileOf(comment, this.#compilation).span(comment.pos, comment.end));
    const [request] = blocks.flatMap((block) => requestIn(block) ?? []);
    const own = blocks.map((block) => ({ ...withoutInlineTag(block), from }));
    if (!request || this.#seen.has(comment)) return own;
    this.#seen.add(comment);
    const inherited = request.name
      ? this.#named(request, from)
      : this.ofItem(item && baseOf(item, this.#compilation));
    const isRewritten = ({ tag, subject }: Block): boolean =>
      tag !== '' && own.some((block) => block.tag === tag && block.subject === subject);
    // Without a target, JSDoc's rule holds: all is copied.
    return [
      ...inherited.filter((block) => (!request.name || copiedTags.has(block.tag)) && !isRewritten(block)),
      ...own,
    ];
  }

  #named({ name, span }: Request, from: PlacedComment): PlacedBlock[] {
    const compilation = this.#compilation;
    const path = parseNamePath(name);
    const symbol = path && lookUp(path, from, compilation);
    const item = symbol && selected(symbol, path.steps.at(-1), from.checker, compilation);
    if (item) return this.ofItem(item);
    const declarations =
      symbol?.declarations?.filter((node) => compilation.files.has(node.getSourceFile())) ?? [];
    const [comment] = declarations.flatMap((node) => ownComment(node, compilation) ?? []);
    if (comment) return this.ofComment({ comment, checker: from.checker });
    this.#context.report({
      code: 'unresolved-reference',
      message: `There is no comment on "${name}" to inherit.`,
      hint: 'Name a declaration that is in scope here, or write `package#Name`.',
      span,
      target: name,
    });
    return [];
  }
}

/** An `@inheritDoc`, with its target if it has one. */
interface Request {
  name: string;
  span: Span;
}

function requestIn({ tag, text }: Block): Request | undefined {
  const match = (tag.toLowerCase() === 'inheritdoc' ? /^(\S*)/d : inlineTag).exec(outsideCode(text.text));
  const range = match?.indices?.[1];
  return range && { name: text.text.slice(...range), span: text.spanOf(...range) };
}

function withoutInlineTag(block: Block): Block {
  const { text } = block;
  const match = inlineTag.exec(outsideCode(text.text));
  if (!match) return block;
  const pieces = [text.slice(0, match.index), text.slice(match.index + match[0].length)].flatMap(
    (it) => it.pieces,
  );
  return { ...block, text: new Excerpt(text.file, pieces) };
}

function outsideCode(text: string): string {
  return text.replace(/```.*?```|`[^`]*`/gs, (code) => ' '.repeat(code.length));
}
