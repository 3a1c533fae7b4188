import { dirname, join } from 'node:path';
import { isSeq, parseDocument } from 'yaml';
import { remember } from '../../../base/collections.ts';
import { isWithin } from '../../../base/paths.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { manifestIn } from './manifest.ts';
import { type BuildFolders, NpmPackage } from './npm-package.ts';

/** How far below its folder a pattern's `**` is followed. */
const deepestPackage = 3;

/** The project's own packages: those that hold the sources, and those that its workspace lists. */
export class Workspace {
  readonly #context: ReadContext;
  readonly #buildFoldersOf: (folder: string) => BuildFolders;
  readonly #byFolder = new Map<string, NpmPackage | undefined>();
  readonly #byName = new Map<string, NpmPackage>();

  constructor(context: ReadContext, buildFoldersOf: (folder: string) => BuildFolders) {
    this.#context = context;
    this.#buildFoldersOf = buildFoldersOf;
    const ofSources = context.siblings().map((path) => this.packageOf(path));
    const listed = this.#listedFolders().map((folder) => this.#packageAt(folder));
    // A test's fixture may have any name, so a listed package wins.
    for (const each of [...ofSources.filter((it) => it?.isLibrary), ...listed])
      if (each) this.#byName.set(each.name, each);
  }

  packageOf(path: string): NpmPackage | undefined {
    const folder = dirname(path);
    if (folder === path || !isWithin(this.#context.root, folder)) return undefined;
    return this.#packageAt(folder) ?? this.packageOf(folder);
  }

  /** The package and the source file that an import such as `@tea/pots/lids` means. */
  resolve(specifier: string): { owner: NpmPackage; path: string } | undefined {
    const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    const owner = this.#byName.get(name);
    const path = owner?.sourceOf(`.${rest}`);
    return owner && path ? { owner, path } : undefined;
  }

  #packageAt(folder: string): NpmPackage | undefined {
    return remember(this.#byFolder, folder, () => {
      const manifest = manifestIn(folder, this.#context);
      if (!manifest?.name) return undefined;
      return new NpmPackage(
        folder,
        { ...manifest, name: manifest.name },
        this.#buildFoldersOf(folder),
        this.#context,
      );
    });
  }

  #listedFolders(): string[] {
    const { root } = this.#context;
    const { workspaces = [] } = manifestIn(root, this.#context) ?? {};
    const patterns = [
      ...(Array.isArray(workspaces) ? workspaces : workspaces.packages),
      ...this.#pnpmPatterns(),
    ];
    const expand = (pattern: string): string[] => this.#expand(root, pattern.split('/').filter(Boolean));
    const excluded = new Set(patterns.flatMap((it) => (it.startsWith('!') ? expand(it.slice(1)) : [])));
    return patterns.flatMap((it) => (it.startsWith('!') ? [] : expand(it))).filter((it) => !excluded.has(it));
  }

  #pnpmPatterns(): string[] {
    const file = this.#context.read(join(this.#context.root, 'pnpm-workspace.yaml'));
    const list = file && parseDocument(file.text).get('packages');
    return isSeq(list) ? list.items.map(String) : [];
  }

  #expand(folder: string, [segment, ...rest]: string[], depth = 0): string[] {
    if (segment === undefined) return [folder];
    if (!segment.includes('*')) return this.#expand(join(folder, segment), rest);
    const inside = this.#context.list(folder).filter((name) => !/^(\.|node_modules$)/.test(name));
    if (segment === '**') {
      const deeper = depth < deepestPackage ? inside.map((name) => join(folder, name)) : [];
      return [
        ...this.#expand(folder, rest),
        ...deeper.flatMap((it) => this.#expand(it, ['**', ...rest], depth + 1)),
      ];
    }
    const [start = '', end = ''] = segment.split(/\*.*\*|\*/);
    return inside
      .filter((name) => name.startsWith(start) && name.endsWith(end))
      .flatMap((name) => this.#expand(join(folder, name), rest));
  }
}
