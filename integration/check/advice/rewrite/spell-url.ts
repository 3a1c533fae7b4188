import { basename, dirname, posix, resolve, sep } from 'node:path';
import { remember } from '../../../base/collections.ts';
import { extensionOf, isWithin, posixRelative, withoutExtension } from '../../../base/paths.ts';
import type { LinkedSite } from '../../../links/link-site.ts';
import { linksOf } from '../../../links/link-to.ts';
import type { LinkedPage } from '../../../links/linked.ts';
import { addressInOrigin } from '../../../links/origins.ts';
import { sharedStart } from '../../../links/page-index.ts';
import { namesPage } from '../../../links/resolve-url.ts';
import { isExternal, splitUrl } from '../../../links/urls.ts';
import { knownOrigin } from '../../../model/origin.ts';
import type { Span } from '../../../model/source-file.ts';
import { nameOfPage } from '../catalogue.ts';
import type { Destination } from '../guess.ts';
import type { Use } from '../usage.ts';

/** The ways to write a link to a place, those most like what the author wrote first. */
export function* urlsTo(
  { page, anchor }: Destination,
  written: string,
  use: Use,
  site: LinkedSite,
): Generator<string> {
  const { path, query, fragment } = splitUrl(written);
  const { span } = use.reference;
  const hash = anchor ? `#${escaped(anchor.id, fragment, span)}` : '';
  if (!isExternal(path) && path + hash) yield path + query + hash;
  else if (page === use.page && hash) yield hash;
  const model = path && !isExternal(path) ? path : usualPath(use.page, page, site);
  for (const other of pathsTo(page, model, use, site)) yield escaped(other, model, span) + query + hash;
  yield page.href + query + hash;
}

/** A link to a file that is no page, written like the one that it replaces. */
export function urlToFile(file: string, written: string, use: Use, site: LinkedSite): string {
  const { path } = splitUrl(written);
  return escaped(pathToFile(file, path, use, site), path, use.reference.span) + written.slice(path.length);
}

function pathsTo(page: LinkedPage, model: string, use: Use, site: LinkedSite): string[] {
  const extension = model.endsWith('/') ? '/' : extensionOf(model);
  if (page.url) return [`${nameOfPage(page)}.html`];
  const file = pathToFile(page.file.path, model, use, site);
  if (!['', '/', '.html', '.htm'].includes(extension)) return [file];

  const isFlat = !model.includes('/');
  const address = addressOf(page, model, use.page, site) + extension;
  const besideSource = withoutExtension(file) + extension;
  const native = inOrigin(page, model, use.page).map((path) => path + extension);
  if (model.startsWith('/') || extension === '/') return [...native, address, besideSource];
  const alike = isFlat ? [nameOfPage(page)] : inSameCopy(page, model, use, site);
  return [...native, ...alike.map((path) => path + extension), besideSource, address];
}

/** A page's address on its own generator's site, where the link must go on working. It has no ending. */
function inOrigin({ origin: to }: LinkedPage, model: string, { origin: from }: LinkedPage): string[] {
  if (!to || !from || to.site !== from.site || from.isPresumed) return [];
  const address = addressInOrigin(to).replace(/\.html$|\/$/, '');
  if (model.startsWith('/')) return [(model.startsWith(from.base) ? from.base.slice(0, -1) : '') + address];
  const path = posix.relative(addressInOrigin(from).replace(/[^/]*$/, ''), address || '/') || '.';
  return [model.startsWith('./') && !path.startsWith('.') ? `./${path}` : path];
}

/** A link such as `api/pot/lid.html` leads into a generated folder that mirrors the sources. Its repair stays in that folder. */
function inSameCopy(
  to: LinkedPage,
  model: string,
  { page, reference }: Use,
  { pageIndex }: LinkedSite,
): string[] {
  const stem = withoutExtension(model);
  const [named] = pageIndex.named(stem, page);
  if (!named || pageIndex.atStem(resolve(dirname(reference.span.file.path), stem))) return [];
  const way = posixRelative(dirname(named.file.path), withoutExtension(to.file.path));
  const shared = sharedStart(
    stem.split('/').reverse(),
    withoutExtension(named.file.path).split(sep).reverse(),
  );
  const climbs = way.split('/').filter((segment) => segment === '..').length;
  return shared > 1 && climbs < shared ? [posix.join(posix.dirname(model), way)] : [];
}

function pathToFile(file: string, model: string, { page, reference }: Use, { files }: LinkedSite): string {
  const folder = dirname(reference.span.file.path);
  const tops = knownOrigin(page)?.folders ?? [];
  const [start, top] =
    tops
      .filter(([start, top]) => /^[^.]/.test(start) && model.startsWith(start) && isWithin(top, file))
      .sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  if (top) return start + posixRelative(top, file);
  if (model.startsWith('/')) return `/${posixRelative(files.topOf(folder), file)}`;
  const path = posixRelative(folder, file);
  return model.startsWith('./') && !path.startsWith('../') ? `./${path}` : path;
}

/** A page's address in the built site, without its last slash or its extension. */
function addressOf(page: LinkedPage, model: string, from: LinkedPage, { addresses }: LinkedSite): string {
  if (model.startsWith('/')) return (model.startsWith(addresses.base) ? addresses.base : '/') + page.route;
  const folder = from.href.endsWith('/') ? from.route : posix.dirname(from.route);
  return posix.relative(`/${folder}`, `/${page.route}`) || '.';
}

/** An example of how this author links to other pages, for a link that had no path. */
function usualPath(from: LinkedPage, to: LinkedPage, { pages }: LinkedSite): string {
  // Other tools publish comments too, and on their sites a link to a source file leads nowhere.
  const exampleOn = (page: LinkedPage): string | undefined =>
    from.kind === 'reference' ? examplesOn(page).toPage : examplesOn(page).any;
  const teacher = exampleOn(from)
    ? from
    : pages.find((page) => page.reader === from.reader && exampleOn(page));
  const example = teacher && exampleOn(teacher);
  if (example) return example;
  const isMarkdown = [from, to].every(({ file }) => /^\.mdx?$/.test(extensionOf(file.path)));
  return isMarkdown ? basename(to.file.path) : 'page.html';
}

const examples = new WeakMap<LinkedPage, { any?: string; toPage?: string }>();

/** The path of a page's first link to another, and of the first that names a built page and not a source file. */
function examplesOn(page: LinkedPage): { any?: string; toPage?: string } {
  return remember(examples, page, () => {
    const paths = linksOf(page).flatMap(
      ({ reference: { target }, link }) =>
        (target.kind === 'url' && link.page && splitUrl(target.url).path) || [],
    );
    return { any: paths[0], toPage: paths.find(namesPage) };
  });
}

/** Escapes what would end a target in any markup, or all that the author escaped in `model`. */
function escaped(text: string, model: string, { file, start, end }: Span): string {
  const percent = (mark: string): string =>
    mark < '\x80' ? `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}` : encodeURI(mark);
  const marks = new Set([...'%#?"<>`\\|']);
  if (/%2C/i.test(model)) for (const mark of ',[]()') marks.add(mark);
  if (!isBalanced(text)) for (const mark of '()') marks.add(mark);
  if (file.text[end] === '[') for (const mark of '[]') marks.add(mark);
  if (file.text[start - 1] === "'") marks.add("'");
  const escapesLetters = /%[C-F][\dA-F]/i.test(model);
  const needsEscape = (mark: string): boolean =>
    marks.has(mark) || /[\s\p{Cc}]/u.test(mark) || (escapesLetters && mark >= '\x80');
  return Array.from(text, (mark) => (needsEscape(mark) ? percent(mark) : mark)).join('');
}

function isBalanced(text: string): boolean {
  let depth = 0;
  for (const mark of text) {
    depth += Number(mark === '(') - Number(mark === ')');
    if (depth < 0) return false;
  }
  return depth === 0;
}
