import { basename, dirname } from 'node:path';
import { extensionOf, posixRelative, stemOf, withoutExtension } from '../../../base/paths.ts';
import type { LinkedSite } from '../../../links/link-site.ts';
import type { FileTarget } from '../../../model/reference.ts';
import { textOf } from '../../../model/source-file.ts';
import type { Use } from '../usage.ts';

/**
 * Respells a target that its reader worked out, such as `admin:users.adoc#roles` or a bare `roles`. Gives
 * nothing if the text does not plainly spell the old target, as when an attribute stands for part of it.
 */
export function spellFileTarget(to: FileTarget, use: Use, site: LinkedSite): string | undefined {
  const { target: from, span } = use.reference;
  if (from.kind !== 'file') return undefined;
  const written = textOf(span);
  const isBare = written === from.fragment;
  const [path = '', fragment] = isBare ? ['', written] : written.split('#');
  if ((fragment || undefined) !== (from.fragment || undefined)) return undefined;
  if (to.fragment && !/^[\p{L}\p{N}_:.-]+$/u.test(to.fragment)) return undefined;
  const hash = to.fragment ? `#${to.fragment}` : fragment === undefined ? '' : '#';
  if (to.path === from.path) return isBare ? to.fragment : path + hash;

  const other = path ? respelt(path, from.path, to.path, use, site) : spelt(to.path, use, site);
  if (!other || /[\s[\]{}<>,#]/.test(other)) return undefined;
  const keepsExtension = !path || extensionOf(path) !== '';
  return (keepsExtension ? other : withoutExtension(other)) + hash;
}

function respelt(written: string, from: string, to: string, use: Use, site: LinkedSite): string | undefined {
  const name = [basename(from), stemOf(from)].find((candidate) => written.endsWith(candidate));
  if (!name) return undefined;
  if (dirname(from) === dirname(to)) return written.slice(0, -name.length) + basename(to);
  // An image's path may count from a folder that the text does not show.
  const spelling = spelt(from, use, site);
  const isPlain =
    spelling !== undefined && withoutExtension(spelling) === withoutExtension(written.replace(/^\.\//, ''));
  return isPlain || !use.reference.usage ? spelt(to, use, site) : undefined;
}

function spelt(path: string, { page }: Use, { settings }: LinkedSite): string | undefined {
  const markup = settings.markups.find(({ name }) => name === page.reader);
  return markup?.spellFile
    ? markup.spellFile(path, page.file.path)
    : posixRelative(dirname(page.file.path), path);
}
