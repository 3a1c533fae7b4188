import { basename, dirname, join } from 'node:path';
import { slug } from 'github-slugger';
import { ancestorsOf, isWithin } from '../../../base/paths.ts';
import type { FolderHints } from '../../../model/origin.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { Config, readConfig } from './config/config.ts';

// These keys and files can mean nothing else, so they count whichever generator a page was written for.
const categoryFiles = ['_category_.json', '_category_.yml', '_category_.yaml'];
const listFiles = ['.pages', '.nav.yml'];

type Hints = Pick<FolderHints, 'label' | 'order'>;

/** A page's label and order in the sidebar, from its front matter or from its folder's list. */
export function hintsOnPage(frontMatter: Config, context: ReadContext): Hints {
  const listed = hintsFromList(context.file.path, context);
  return {
    label: frontMatter.text('sidebar_label') ?? listed.label,
    order: frontMatter.number('sidebar_position') ?? listed.order,
  };
}

/**
 * The same for each folder that holds the page below `top`, innermost first.
 * @param prefix What the addresses of the pages in `top` start with.
 */
export function hintsOnFolders(top: string, prefix: string, context: ReadContext): FolderHints[] {
  const folders = ancestorsOf(dirname(context.file.path)).filter((at) => at !== top && isWithin(top, at));
  return folders.map((folder) => {
    const category = firstOf(categoryFiles, folder, context);
    const listed = hintsFromList(folder, context);
    const label = category.text('label') ?? listed.label ?? firstOf(listFiles, folder, context).text('title');
    return {
      label,
      order: category.number('position') ?? listed.order,
      address: listingOf(category, label ?? basename(folder), prefix),
    };
  });
}

/** The address of the page that Docusaurus generates for a category, if that asks for one. */
export function listingOf(category: Config, label: string, prefix: string): string | undefined {
  const path = category.text('link', 'slug') ?? `category/${slug(label)}`;
  return category.text('link', 'type') === 'generated-index' ? prefix + path.replace(/^\//, '') : undefined;
}

/** A list has `name` or `Label: name` for each file and folder, and `...` for all the others. */
function hintsFromList(path: string, context: ReadContext): Hints {
  const list = firstOf(listFiles, dirname(path), context);
  const entries = [...list.at('nav').items(), ...list.at('arrange').items()].map((item, order) => {
    const [label, value = item] = item.entries()[0] ?? [];
    return { label, order, name: value.text()?.replace(/\/$/, '') ?? '' };
  });
  const entry =
    entries.find(({ name }) => name === basename(path)) ??
    entries.find(({ name }) => /^(\.{3}|\*)/.test(name));
  return { label: entry?.label, order: entry?.order };
}

function firstOf(names: string[], folder: string, context: ReadContext): Config {
  return context.once(`${names[0]} in ${folder}`, (shared) => {
    const path = names.map((name) => join(folder, name)).find((candidate) => shared.isFile(candidate));
    return path ? readConfig(path, shared) : new Config(folder, {}, []);
  });
}
