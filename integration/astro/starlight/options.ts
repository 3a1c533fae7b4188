import { UserError } from '../../base/errors.ts';
import type { Options } from '../../options/options.ts';
import { validateOptions } from '../../options/validate.ts';
import { shipped } from '../package-files.ts';
import type { Locales } from './locales.ts';

/** What Starlight's own config decides. */
const starlights = ['logo', 'accent', 'components', 'pages'] as const;

/** The integration's options, but for those of the site's look. `title` is the label of the sidebar's group. */
export interface StarlightOptions extends Omit<Options, (typeof starlights)[number]> {
  /** Files and folders to document. One without a `prefix` goes under `api`. */
  sources: NonNullable<Options['sources']>;
  /** Starlight's front matter for each of docmoor's pages, such as a field that your `docs` schema requires. */
  frontmatter?: Record<string, unknown>;
}

export function integrationOptions(input: unknown): Options {
  const options = validateOptions(input);
  const misplaced = starlights.find((name) => options[name] !== undefined);
  if (misplaced) {
    throw new UserError(
      `docmoor's Starlight plugin has no option "${misplaced}".`,
      "Its pages are in Starlight's layout, so Starlight's own options decide how they look.",
    );
  }
  if (!options.sources?.length)
    throw new UserError(
      "docmoor's Starlight plugin needs `sources`.",
      "For example: `docmoor({ sources: ['lib'] })`.",
    );
  return {
    ...options,
    title: options.title ?? 'API',
    sources: options.sources.map((source) =>
      typeof source === 'string'
        ? { path: source, prefix: 'api' }
        : { ...source, prefix: source.prefix ?? 'api' },
    ),
    components: { Layout: shipped('starlight/Layout.astro') },
  };
}

/** Where the default language has a folder of its own, docmoor's pages are in it too. */
export function underLocale(options: Options, { main }: Locales): Options {
  if (!main) return options;
  const sources = options.sources?.map((source) =>
    typeof source === 'string' ? source : { ...source, prefix: `${main}/${source.prefix ?? ''}` },
  );
  return { ...options, sources };
}
