import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { AstroConfig, AstroIntegration } from 'astro';
import satisfies from 'semver/functions/satisfies.js';
import { attempt } from '../../base/errors.ts';

const name = '@astrojs/mdx';
/** The major version that goes with Astro's, where the two differ. */
const majors = new Map([
  [5, 4],
  [6, 5],
]);

/**
 * Adds Astro's MDX integration, unless the project has. Each version of it fits only one of Astro, and package
 * managers install the newest. If none that is installed fits, only the pages that need it fail, and say what to install.
 */
export async function mdxCompiler({ integrations, root }: AstroConfig): Promise<AstroIntegration[]> {
  if (integrations.some((integration) => integration.name === name)) return [];
  const own = createRequire(import.meta.url);
  const { version } = own('astro/package.json');
  const fitting = [own, createRequire(new URL('package.json', root))].find((require) =>
    attempt(() =>
      satisfies(version, require(`${name}/package.json`).peerDependencies.astro, { includePrerelease: true }),
    ),
  );
  if (!fitting) return [withoutCompiler(version)];
  const { default: mdx } = await import(pathToFileURL(fitting.resolve(name)).href);
  return [mdx()];
}

function withoutCompiler(astroVersion: string): AstroIntegration {
  const major = Number.parseInt(astroVersion, 10);
  const cause = `Astro ${astroVersion} needs \`npm install ${name}@${majors.get(major) ?? major}\` for that`;
  const plugin = {
    name: 'docmoor:no-mdx',
    enforce: 'pre' as const,
    transform: (_code: string, id: string) =>
      id.endsWith('.mdx') ? { code: `throw new Error(${JSON.stringify(cause)});`, map: null } : undefined,
  };
  return {
    name: plugin.name,
    hooks: { 'astro:config:setup': ({ updateConfig }) => void updateConfig({ vite: { plugins: [plugin] } }) },
  };
}
