import type { Span } from './source-file.ts';

/** What an MDX page's body keeps of its code, so that the site can compile the page once it is linked. */
export interface MdxProgram {
  /** Its `import` and `export` statements, and imports for those of docmoor's components that have none. */
  statements: string[];
  imports: MdxImport[];
  /** The HTML elements that it replaces with `export const components`. */
  overrides: string[];
}

export interface MdxImport {
  specifier: string;
  span: Span;
}

/** The code that an element of the body stands in for. */
export type MdxCode =
  | { kind: 'expression'; code: string }
  | {
      kind: 'element';
      /** Empty for a fragment. */
      name: string;
      /** As JSX, but for those that the resolver and the index decide: `href`, `src` and `id`. */
      attributes: string[];
      /** The stand-in's first child, such as a tab's label, only shows what the component would. */
      hasCaption?: boolean;
      /** The stand-in's first child links to the symbol to embed. */
      embeds?: boolean;
    };

declare module 'hast' {
  interface ElementData {
    mdx?: MdxCode;
  }
  interface RootData {
    mdx?: MdxProgram;
  }
}

export const componentsModule = 'docmoor/components';
export const shippedComponents = ['Aside', 'Symbol', 'TabItem', 'Tabs'];
