import { resolve } from 'node:path';
import { UserError } from '../base/errors.ts';
import type { Settings } from '../options/settings.ts';
import { statOf } from '../sources/disk.ts';
import { shipped } from './package-files.ts';
import type { VitePlugin } from './vite.ts';

const prefix = 'virtual:docmoor/';
const { stringify } = JSON;

export type Customisation = Pick<Settings, 'root' | 'components' | 'customCss'>;

/** The id under which Vite keeps the module that changes with the site's content. */
export const siteModuleId = `\0${prefix}site`;

/** Hands the site's data and the user's components to the routes. `src/virtual.d.ts` has their types. */
export function virtualModules(settings: Customisation, siteModule: () => Promise<string>): VitePlugin {
  const modules = new Map<string, string | (() => Promise<string>)>([
    [siteModuleId, siteModule],
    [`\0${prefix}styles`, stylesModule(settings)],
    ...(['Header', 'Footer', 'Layout'] as const).map((name): [string, string] => {
      const own = settings.components?.[name];
      const path = own ? importPath(own, settings) : shipped(`components/${name}.astro`);
      return [`\0${prefix}${name}`, `export { default } from ${stringify(path)};`];
    }),
  ]);
  return {
    name: 'docmoor:virtual-modules',
    resolveId: (id) => (id.startsWith(prefix) ? `\0${id}` : undefined),
    load(id) {
      const source = modules.get(id);
      return typeof source === 'function' ? source() : source;
    },
  };
}

/** Vite rewrites words such as `import.meta.env` even inside strings, so users' text is hidden from it. */
export function dataExpression(value: unknown): string {
  // Not every server has `Buffer`, and `atob` gives only ASCII back as it was.
  const ascii = stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `JSON.parse(atob('${btoa(ascii)}'))`;
}

function stylesModule(settings: Customisation): string {
  return (settings.customCss ?? [])
    .map((path) => `import ${stringify(importPath(path, settings))};`)
    .join('\n');
}

/** A file of the project, or else a package's. */
function importPath(path: string, { root }: Customisation): string {
  const file = resolve(root, path);
  if (statOf(file)) return file.replaceAll('\\', '/');
  if (!/^[./]/.test(path)) return path;
  throw new UserError(
    `The options name ${path}, which does not exist.`,
    "Paths are relative to the project's root.",
  );
}
