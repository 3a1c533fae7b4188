import type { Publisher, SiteFiles } from '../publisher.ts';
import { type LocaleEdition, localeEditionsOf } from './edition.ts';

/** Makes a publisher's files for each language, from that language's pages and in its folder. */
export function forEachLocale(publisher: Publisher): Publisher {
  const startOf = ({ locale }: LocaleEdition): string => (locale?.folder ? `${locale.folder}/` : '');
  return {
    ...publisher,
    serves: (path, whole) =>
      localeEditionsOf(whole).some(
        (edition) =>
          path.startsWith(startOf(edition)) &&
          publisher.serves(path.slice(startOf(edition).length), edition.site),
      ),
    async publish(whole) {
      const files: SiteFiles = new Map();
      // One at a time, as each search index takes a process of its own.
      for (const edition of localeEditionsOf(whole))
        for (const [path, content] of await publisher.publish(edition.site))
          files.set(startOf(edition) + path, content);
      return files;
    },
  };
}
