import type { ElementContent, Root } from 'hast';
import type { Handlers } from 'mdast-util-to-hast';
import type { Excerpt, Piece } from '../../../model/excerpt.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { Listing } from '../code.ts';
import type { Manual } from '../flavours/flavour.ts';
import type { Range } from '../positions.ts';
import type { Found } from './found.ts';

/** A piece of syntax that some generators add to Markdown. It is called once for each text that is read. */
export type Construct = (reading: Reading) => Rules;

export interface Reading {
  context: ReadContext;
  manual?: Manual;
  isMdx?: boolean;
}

/** What a construct adds to each stage of reading, in the order of the stages. */
export interface Rules {
  /** Sought in the whole text, code included. Their patterns have the flags `dg`. */
  expansions?: Rule<Expansion>[];
  layout?: Omit<Layout, 'isMdx'>;
  /** Tried where a line's content starts. Their patterns have the flags `dmy`, and end at the end of a line. */
  blocks?: Rule<Block | Respelling>[];
  /** Tried at each punctuation mark in prose. Their patterns have the flags `dy`. */
  inlines?: Rule<Inline | Respelling>[];
  /** For the nodes that the parser makes only for this construct. */
  handlers?: Handlers;
  /** Changes a code block, or returns what to show in its place. */
  listing?(listing: Listing): ElementContent | undefined;
  /** Changes the finished tree, before its headings get their anchors. */
  finish?(body: Root): void;
}

export interface Rule<Result> {
  pattern: RegExp;
  /**
   * Returns nothing to leave the match as it is. A block or an inline may be read several times, or turn
   * out to be in code, so it reports its findings only in `build`.
   */
  read(found: Found): Result | undefined;
}

/** Made-up text, pieces that stay as they are, and excerpts, which are expanded in their turn. */
export type Expansion = (string | Piece | Excerpt)[];

/** Where a generator takes indentation otherwise than CommonMark does. */
export interface Layout {
  /** The parser has no indented code. */
  isMdx?: boolean;
  /** The generator has no indented code, though the parser does. */
  ignoresIndentation?: boolean;
  /** A list item's further lines may be indented by four columns, whatever the width of its mark. */
  nestsByStep?: boolean;
  /** A line that starts with `: ` defines the term above it. */
  hasDefinitions?: boolean;
}

/** One use of a construct. */
export interface Part {
  build(content: Content): ElementContent | ElementContent[];
}

/** What is written in a construct, read as Markdown. */
export interface Content {
  title: ElementContent[];
  children: ElementContent[];
}

/** It has a body if it has a `closer` or `isIndented`. */
export interface Block extends Part {
  title?: Range;
  /** The line that ends it, such as `:::`. */
  closer?: string;
  /** Its body is the lines that are indented four columns further. */
  isIndented?: boolean;
}

export interface Inline extends Part {
  content?: Range;
}

/** Syntax that CommonMark also has, in another spelling. */
export type Respelling = { range: Range; text: string }[];
