import type { Element, ElementContent, ElementData, Properties, Root, RootContent, Text } from 'hast';
import type { ExcerptText } from './excerpt.ts';
import type { SidebarPart } from './locale.ts';
import type { Reference } from './reference.ts';
import type { Span } from './source-file.ts';

/** What docmoor adds to hast, in an element's `data`. */
export interface Annotations {
  /** On `a` and `img`, in place of `href` and `src`, which only the resolver forms. */
  reference?: Reference;
  /** On an element with an `id`. */
  anchor?: AnchorInfo;
  /** On a `pre`, or on an inline `code` that is to be highlighted. */
  code?: CodeInfo;
  /** On a `pre` or an inline `code` whose text is to be drawn. Where that fails, it is shown as code. */
  drawing?: DrawingInfo;
  /** On a `div` whose children are tabs. */
  tabs?: TabsInfo;
  /** On an `li` of a navigation file that stands for the pages of a folder. Absolute. */
  pagesOf?: string;
  /** On an `li` at the top of a navigation file. */
  sidebarPart?: SidebarPart;
}

declare module 'hast' {
  interface ElementData extends Annotations {}
  interface TextData {
    /** See `ownLabel`. */
    isOwnLabel?: boolean;
  }
}

export interface AnchorInfo {
  span: Span;
  /** What a concise reference may call it. A heading also answers to its text. */
  names?: string[];
  /** The default text of a link to it, where that is not a heading's own. */
  text?: string;
  /** The author chose the id, so a second use of it is a finding. */
  explicit?: boolean;
  /** It is one more spelling of a heading's id, and only catches links. */
  isAlias?: boolean;
  /** List it in the general index. */
  term?: boolean;
}

export interface CodeInfo {
  /** A name that Shiki or a registered language knows. Any other is shown plain. */
  language?: string;
  title?: string;
  /** Number the lines, starting with this. */
  firstLine?: number;
  /** Callout marks to show at the ends of lines, by line index from 0. */
  callouts?: Map<number, string[]>;
  /** Lines that stand out, by line index from 0. */
  markedLines?: Map<number, LineMark>;
  /** The parts of lines that stand out, by line index from 0. */
  markedWords?: Map<number, MarkedWords[]>;
  /** Lines that are part of the code but folded away, such as an example's set-up, by line index from 0. */
  hiddenLines?: Set<number>;
  example?: Example;
}

export type LineMark = 'marked' | 'inserted' | 'removed';

export interface MarkedWords {
  /** Offsets into the line. */
  start: number;
  end: number;
  mark: LineMark;
}

export interface DrawingInfo {
  notation: 'tex' | 'asciimath' | 'mermaid';
  /** A `math` or an `svg` element. docmoor adds it once the page is read. */
  picture?: Element;
  /** Where a finding stands if it cannot be drawn. */
  span: Span;
}

export interface TabsInfo {
  span: Span;
  /** Choosing a tab also chooses those with the same label in other tabs of this group. */
  group?: string;
  /** The index of the tab that is open at first, if not 0. */
  selected?: number;
}

/** Code that `docmoor test` runs. */
export interface Example {
  /** `module` examples run with their module imported. A `block` is a whole program. */
  kind: 'module' | 'block';
  code: ExcerptText;
  /** Compiler options, as written: `-r:off`. */
  options?: string;
  /** The author's own command line, as written. `$1` stands for the example's file. */
  command?: string;
  /** The exit status that counts as a pass, if not 0. */
  status?: number;
}

export type Child = ElementContent | string;

export function root(children: RootContent[] = []): Root {
  return { type: 'root', children };
}

export function text(value: string): Text {
  return { type: 'text', value };
}

/** English words that a reader adds to the author's, such as `Example`. They are shown in the page's language. */
export function ownLabel(value: string): Text {
  return { type: 'text', value, data: { isOwnLabel: true } };
}

export function element(tagName: string, properties: Properties = {}, children: Child[] = []): Element {
  const nodes = children.map((child) => (typeof child === 'string' ? text(child) : child));
  return { type: 'element', tagName, properties, children: nodes };
}

export function annotated(node: Element, annotations: Annotations): Element {
  // The cast is for hast-util-from-parse5, whose types claim that all data has a `position`.
  node.data = { ...node.data, ...annotations } as ElementData;
  return node;
}

/** With no children, the link shows its target's title. */
export function link(reference: Reference, children: Child[] = []): Element {
  return annotated(element('a', {}, children), { reference });
}

export function image(reference: Reference, properties: Properties): Element {
  return annotated(element('img', properties), { reference: { ...reference, usage: 'image' } });
}

/** Gives a node an id. For a second id, or a bare place in the text, anchor an empty `span`. */
export function anchored(node: Element, id: string, anchor: AnchorInfo): Element {
  node.properties.id = id;
  return annotated(node, { anchor });
}

/** Every character is kept, since even a space at the end of a line can have a meaning. */
export function codeBlock(source: string, code: CodeInfo = {}): Element {
  return annotated(element('pre', {}, [element('code', {}, [source])]), { code });
}

/** How an admonition looks. Each markup maps its own kinds to these. */
export type Tone = 'note' | 'tip' | 'important' | 'warning' | 'danger';

export function admonition(tone: Tone, title: Child[], children: Child[]): Element {
  return element('div', { className: ['admonition', tone], role: 'note' }, [
    element('p', { className: ['admonition-title'] }, title),
    ...children,
  ]);
}
