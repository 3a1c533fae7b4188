import { componentsModule, shippedComponents } from '../../../../model/mdx.ts';

/** Modules that only Docusaurus can provide. */
const docusaurusAlias =
  /^@(?:theme(?:-original)?\/[A-Z][\w/]*|docusaurus\/\w+|site\/(?:src|docs|static)\/.*)$/;
const starlightModules = ['@astrojs/starlight/components', 'astro-expressive-code/components'];

/** These need no import, here or under their own generator. */
export const globalComponents = [...shippedComponents, 'Admonition', 'Badge', 'Details'];

/** The name that a generator has for what an import takes, if it is from docmoor or from a generator. */
export function generatorsNameOf(specifier: string, imported: string): string | undefined {
  if (specifier === componentsModule || starlightModules.includes(specifier)) return imported;
  if (!docusaurusAlias.test(specifier)) return undefined;
  // A site's own `Card` is not the generator's.
  return specifier.startsWith('@site/') || imported !== 'default'
    ? specifier
    : specifier.replace(/^.*?\//, '');
}

export function canBeCompiled(specifier: string): boolean {
  return !docusaurusAlias.test(specifier);
}
