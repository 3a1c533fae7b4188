import { join, posix } from 'node:path';
import { remember } from '../../../base/collections.ts';
import { posixRelative } from '../../../base/paths.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { exportsOf, type Manifest } from './manifest.ts';

/** Where a `tsconfig.json` says that sources are, and where they are compiled to. All are absolute. */
export interface BuildFolders {
  rootDir?: string;
  outDir?: string;
  declarationDir?: string;
}

const usualOutput =
  /^(dist(ribution)?(-\w+)?|build|lib|out(put)?|es(m|\d*)|cjs|commonjs|mjs|umd|typ(es|ings))$/;
const usualSources = ['src', 'source', 'lib', '.'];
const sourceExtensions = ['.ts', '.tsx', '.mts', '.cts'];
const codeExtension = /(\.d)?\.[cm]?[jt]sx?$/;

/** A package of the project. It maps what its manifest exports to source files, whether or not it has been built. */
export class NpmPackage {
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
  readonly #exports: Map<string, string[]>;
  readonly #build: BuildFolders;
  readonly #context: ReadContext;
  readonly #sources = new Map<string, string | undefined>();

  constructor(
    folder: string,
    manifest: Manifest & { name: string },
    build: BuildFolders,
    context: ReadContext,
  ) {
    this.name = manifest.name;
    this.folder = folder;
    this.manifest = manifest;
    this.#exports = exportsOf(manifest);
    this.#build = build;
    this.#context = context;
  }

  /** An application has a manifest too, but offers nothing to import. */
  get isLibrary(): boolean {
    return this.#exports.size > 0;
  }

  /** The source file behind a subpath, such as `.` or `./icons/cup`. */
  sourceOf(subpath: string): string | undefined {
    return remember(this.#sources, subpath, () => {
      const targets = this.#targetsOf(subpath).filter((target) => !/\.(json|css)$/.test(target));
      if (this.manifest.exports && targets.length === 0) return undefined;
      // A bundle may have any name, and then the subpath is the only hint. Declarations may be built, so they come last.
      const stems = [...targets, subpath].map((target) => posix.normalize(target).replace(codeExtension, ''));
      return [
        ...stems.flatMap((stem) => this.#sourcesFor(stem)),
        ...stems.flatMap((stem) => ['.d.ts', '.d.mts', '.d.cts'].map((end) => join(this.folder, stem + end))),
      ].find((path) => this.#context.isFile(path));
    });
  }

  /** The subpath that imports a file, and whether the manifest names it or only has a pattern for it. */
  subpathOf(path: string): { subpath: string; isNamed: boolean } | undefined {
    const keys = [...this.#exports.keys()].sort((a, b) => a.length - b.length);
    const named = keys.find((key) => !key.includes('*') && this.sourceOf(key) === path);
    if (named) return { subpath: named, isNamed: true };
    const segments = posixRelative(this.folder, path)
      .replace(codeExtension, '')
      .replace(/\/index$/, '')
      .split('/');
    const tails = segments.map((_, index) => segments.slice(index).join('/'));
    const subpath = keys
      .filter((key) => key.includes('*'))
      .flatMap((key) => tails.map((tail) => key.replace('*', () => tail)))
      .find((candidate) => this.sourceOf(candidate) === path);
    return subpath ? { subpath, isNamed: false } : undefined;
  }

  /** As in Node, the pattern with the longest start wins. */
  #targetsOf(subpath: string): string[] {
    const exact = this.#exports.get(subpath);
    if (exact) return exact;
    for (const [key, targets] of [...this.#exports].sort(([a], [b]) => b.indexOf('*') - a.indexOf('*'))) {
      const [start = '', end] = key.split('*');
      if (end === undefined || !subpath.startsWith(start) || !subpath.endsWith(end)) continue;
      const star = subpath.slice(start.length, subpath.length - end.length);
      return targets.map((target) => target.replaceAll('*', () => star));
    }
    return [];
  }

  /** `dist/esm/pot` may have been compiled from `src/esm/pot.ts`, `src/pot.ts` or `src/pot/index.ts`. */
  #sourcesFor(stem: string): string[] {
    const { rootDir, outDir, declarationDir } = this.#build;
    const inOutput = [outDir, declarationDir].flatMap((out) =>
      out ? posixRelative(out, join(this.folder, stem)) : [],
    );
    const rests = [stem, ...inOutput.filter((rest) => !rest.startsWith('..'))];
    const segments = stem.split('/');
    for (let count = 1; usualOutput.test(segments[count - 1] ?? ''); count++)
      rests.push(segments.slice(count).join('/'));
    const roots = [...(rootDir ? [rootDir] : []), ...usualSources.map((name) => join(this.folder, name))];
    const bases = [
      join(this.folder, stem),
      ...rests.flatMap((rest) => roots.map((root) => join(root, rest))),
    ];
    return bases.flatMap((base) =>
      [...(stem === '.' ? [] : [base]), join(base, 'index')].flatMap((name) =>
        sourceExtensions.map((end) => name + end),
      ),
    );
  }
}
