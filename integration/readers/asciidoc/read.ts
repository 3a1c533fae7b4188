import type { Excerpt } from '../../model/excerpt.ts';
import type { Draft } from '../../model/page.ts';
import type { ReadContext } from '../../model/readers.ts';
import { codeBlock, root } from '../../model/tree.ts';
import { type AntoraFile, antoraFileAt } from './antora/file.ts';
import { readNavigation } from './antora/navigation.ts';
import { AntoraResources } from './antora/resources.ts';
import { redirectsTo, routeOf, startsSite } from './antora/routes.ts';
import { versionOf } from './antora/version.ts';
import { looseResources } from './loose-resources.ts';
import { withDocument } from './parse/document.ts';
import type { Resources } from './resources.ts';
import { type PageText, pageText } from './tree/page.ts';

/** Depending on where it is, a file is a loose page, an Antora page, navigation, or no page at all. */
export async function readAsciidoc(text: Excerpt, context: ReadContext): Promise<Draft> {
  const antoraFile = antoraFileAt(context.file.path, context);
  if (!antoraFile) return guide(await readPage(text, context, looseResources(context)));
  if (isPublished(antoraFile)) return readAntoraPage(text, context, antoraFile);

  const navigation = antoraFile.family ? undefined : await readNavigation(text, context, antoraFile);
  if (navigation) return navigation;
  const isNamedOutright = context.source.path === context.file.path;
  if (!isNamedOutright) return { kind: 'fragment', body: root() };
  return guide(await readPage(text, context, new AntoraResources(context, antoraFile)));
}

function isPublished({ family, relative }: AntoraFile): boolean {
  return family === 'page' && !/(?:^|\/)_/.test(relative);
}

async function readAntoraPage(text: Excerpt, context: ReadContext, antoraFile: AntoraFile): Promise<Draft> {
  const page = await readPage(text, context, new AntoraResources(context, antoraFile));
  return {
    ...guide(page),
    route: routeOf(antoraFile),
    edition: { folder: antoraFile.component.folder, name: antoraFile.component.version },
    redirects: redirectsTo(antoraFile, page.aliases, context),
    version: versionOf(antoraFile, page.aliases, context),
    startsSite: startsSite(antoraFile, context),
  };
}

async function readPage(text: Excerpt, context: ReadContext, resources: Resources): Promise<PageText> {
  const page = await withDocument(text, context, resources, pageText);
  return page ?? { body: root([codeBlock(text.text)]), aliases: [] };
}

function guide({ title, label, description, body }: PageText): Draft {
  return { kind: 'guide', title, label, description, body };
}
