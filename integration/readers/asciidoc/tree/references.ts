import type { Element } from 'hast';
import { type Span, textOf } from '../../../model/source-file.ts';
import { annotated, text } from '../../../model/tree.ts';
import type { Parsed } from '../parse/document.ts';
import { keys } from '../parse/written.ts';
import { type Destination, isMiss, type Miss, toFile } from '../resources.ts';

interface WrittenLink {
  written: string;
  span: Span;
  destination: Destination | Miss;
}

/** Removes a property from an element, and returns its value. */
export function takeProperty(node: Element, name: string): string | undefined {
  const value = node.properties[name];
  if (value === undefined) return undefined;
  delete node.properties[name];
  return String(value);
}

/** Gives a link or an image its reference. One that can lead nowhere is reported, and becomes text. */
export function attachReference(node: Element, line: number, parsed: Parsed): void {
  const isImage = node.tagName === 'img';
  const link = isImage || node.tagName === 'a' ? writtenLinkOf(node, line, parsed) : undefined;
  if (!link) return;
  const { written, span, destination } = link;
  if (!isMiss(destination)) {
    annotated(node, { reference: { ...destination, span, usage: isImage ? 'image' : destination.usage } });
    if (destination.usage === 'download' && node.children.length === 0)
      node.children = [text(nameIn(written))];
    return;
  }
  parsed.context.report({
    code: isImage ? 'missing-image' : 'missing-page',
    message: `"${written}" leads nowhere: ${destination.reason}.`,
    hint: destination.hint,
    severity: destination.severity,
    span,
    target: written,
  });
  if (node.children.length === 0) node.children = [text(String(node.properties.alt ?? written))];
  node.tagName = 'span';
  node.properties = { id: node.properties.id };
}

function writtenLinkOf(
  node: Element,
  line: number,
  { transcript, resources, context }: Parsed,
): WrittenLink | undefined {
  const prefix = takeProperty(node, 'dataPrefix') ?? '';
  const xref = takeProperty(node, 'dataXref');
  if (xref !== undefined) {
    const span = transcript.take(keys.xref(xref), line);
    const [, file = '', fragment] = /^([^#]*)(?:#(.+)?)?$/s.exec(xref) ?? [];
    const destination = file
      ? resources.xref(prefix + file, fragment, span.file.path)
      : toFile(context.file.path, fragment);
    return { written: textOf(span) || xref, span, destination };
  }
  const image = takeProperty(node, 'dataImage');
  const written = image ?? takeProperty(node, node.tagName === 'img' ? 'src' : 'href');
  if (written === undefined) return undefined;
  const span = transcript.take(keys.address(written), line);
  if (image === undefined) return { written, span, destination: resources.link(written) };
  const destination = resources.image(image, prefix);
  const isDownload = node.tagName === 'a' && !isMiss(destination) && destination.target.kind === 'file';
  return { written, span, destination: isDownload ? { ...destination, usage: 'download' } : destination };
}

function nameIn(target: string): string {
  return target.replace(/^.*[$/]/, '');
}
