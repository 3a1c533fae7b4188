import type { Excerpt } from '../../model/excerpt.ts';
import type { Draft } from '../../model/page.ts';
import type { ReadContext } from '../../model/readers.ts';
import { codeBlock, root } from '../../model/tree.ts';
import { readNavigation } from './antora/navigation.ts';
import { type AntoraFile, placeOf } from './antora/place.ts';
import { AntoraResources } from './antora/resources.ts';
import { redirectsTo, routeOf } from './antora/routes.ts';
import { looseResources } from './loose-resources.ts';
import { withDocument } from './parse/document.ts';
import type { Resources } from './resources.ts';
import { type PageText, pageText } from './tree/page.ts';

/** Reads a file as what its place makes it: a loose page, an Antora page, navigation, or no page at all. */
export async function readAsciidoc(text: Excerpt, context: ReadContext): Promise<Draft> {
  const place = placeOf(context.file.path, context);
  if (!place) return guide(await readPage(text, context, looseResources(context)));
  if (isPublished(place)) return readAntoraPage(text, context, place);

  const navigation = place.family ? undefined : await readNavigation(text, context, place);
  if (navigation) return navigation;
  const isNamedOutright = context.source.path === context.file.path;
  if (!isNamedOutright) return { kind: 'fragment', body: root() };
  return guide(await readPage(text, context, new AntoraResources(context, place)));
}

function isPublished({ family, relative }: AntoraFile): boolean {
  return family === 'page' && !/(?:^|\/)_/.test(relative);
}

async function readAntoraPage(text: Excerpt, context: ReadContext, place: AntoraFile): Promise<Draft> {
  const page = await readPage(text, context, new AntoraResources(context, place));
  return { ...guide(page), route: routeOf(place), redirects: redirectsTo(place, page.aliases, context) };
}

async function readPage(text: Excerpt, context: ReadContext, resources: Resources): Promise<PageText> {
  const page = await withDocument(text, context, resources, pageText);
  return page ?? { body: root([codeBlock(text.text)]), aliases: [] };
}

function guide({ title, label, description, body }: PageText): Draft {
  return { kind: 'guide', title, label, description, body };
}
