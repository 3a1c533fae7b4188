import type { LinkedPage } from '../../links/linked.ts';
import type { Highlighter } from '../../site/render/highlight.ts';
import type { Site } from '../../site/site.ts';
import { labelFor } from './escape.ts';
import type { Picture } from './pictures.ts';

/** What all documents of an export share. */
export interface Shelf {
  site: Site;
  highlighter: Highlighter;
  /** Each page's file name, without its extension. */
  names: Map<LinkedPage, string>;
  /** By the absolute path of the image. */
  pictures: Map<string, Picture>;
}

/** Where in a document the writer is. */
export interface TexContext extends Shelf {
  page: LinkedPage;
  /** The ids that have their label so far. */
  labelled: Set<string>;
  /** About how many letters of running text fit on a line here. */
  room: number;
  /** The depth of the headings that are sections. Absent where a heading must not enter the contents. */
  sectionDepth?: number;
  /** How many lists this is in. */
  listDepth: number;
  inCell?: boolean;
  inLink?: boolean;
}

export const fullRoom = 96;

/** Labels for those of the ids that are anchors of the page and have none yet. */
export function labels(ids: readonly unknown[], { page, labelled }: TexContext): string {
  let tex = '';
  for (const id of ids) {
    if (typeof id !== 'string' || !page.anchors.has(id) || labelled.has(id)) continue;
    labelled.add(id);
    tex += `\\dmanchor{${labelFor(id)}}`;
  }
  return tex;
}

/** Indents by about `letters`, until so little room is left that deeper levels must share it. */
export function indented(context: TexContext, letters: number): { inner: TexContext; margin: string } {
  const step = context.room > (context.inCell ? 10 : 40) ? letters : 0;
  return {
    inner: { ...context, room: context.room - step, sectionDepth: undefined },
    margin: `${step / 2}em`,
  };
}

export function environment(name: string, parameters: string[], body: string): string {
  return `\\begin{${name}}${parameters.map((value) => `{${value}}`).join('')}\n${body}\n\\end{${name}}`;
}
