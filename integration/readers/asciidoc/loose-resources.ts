import { basename, dirname, extname, resolve } from 'node:path';
import type { ReadContext } from '../../model/readers.ts';
import { AntoraResources, isInComponent } from './antora/resources.ts';
import { isAddress, type Resources, spellingsOf, toAddress, toFile } from './resources.ts';

/** Resolves the targets in a file outside any Antora component, where they are paths. */
export function looseResources(context: ReadContext): Resources {
  const { path } = context.file;
  const folder = dirname(path);
  return {
    attributes: {
      docname: basename(path, extname(path)),
      docfile: path,
      docfilesuffix: extname(path),
      ...context.source.attributes,
    },
    absorbsIncludes: true,
    include: (target, from) => ({ path: resolve(dirname(from), target), isFragment: false }),
    link: toAddress,

    xref(target, fragment, from) {
      if (isInComponent(target)) return new AntoraResources(context).xref(target, fragment);
      // Asciidoctor resolves from the page, but authors often write relative to an included file.
      const paths = [folder, dirname(from)].flatMap((base) => spellingsOf(resolve(base, target)));
      const found = paths.find((candidate) => context.isFile(candidate));
      return toFile(found ?? spellingsOf(resolve(folder, target))[0], fragment);
    },

    image(target, imagesdir) {
      if (isAddress(target) || target.startsWith('/')) return toAddress(target);
      const url = imagesdir ? `${imagesdir.replace(/\/$/, '')}/${target}` : target;
      if (isAddress(url) || url.startsWith('/') || /[%?#]/.test(url)) return toAddress(url);
      return toFile(resolve(folder, url));
    },
  };
}
