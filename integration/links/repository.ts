import { dirname, join } from 'node:path';
import { remember } from '../base/collections.ts';
import { UserError } from '../base/errors.ts';
import { isWithin, posixRelative } from '../base/paths.ts';
import type { Finding, UnplacedFinding } from '../model/finding.ts';
import { SourceFile } from '../model/source-file.ts';
import type { GitOptions } from '../options/options.ts';
import type { Settings } from '../options/settings.ts';
import { type Checkout, checkoutAt } from '../sources/checkout.ts';
import { disk } from '../sources/disk.ts';
import { encodePath } from './addresses.ts';
import { type Forge, forges, github, webAddressOf } from './forges.ts';

/** What is known of a repository. A link that needs a missing part is left out, and the finding says why. */
interface Repository {
  home?: { url: string; forge: Forge };
  commit?: string;
  branch?: string;
  finding?: UnplacedFinding;
}

const renderedByForges = /\.(md|markdown|mdx|rst|adoc|asciidoc|org|csv|svg)$/i;

/** Forms links to files on the forge that hosts them. */
export class Repositories {
  readonly #settings: Settings;
  readonly #tops = new Map<string, string>();
  /** Asked twice for each symbol. */
  readonly #byFile = new Map<string, Repository & { file: string }>();
  readonly #byTop = new Map<string, Repository>();

  constructor(settings: Settings) {
    this.#settings = settings;
    const url = settings.git ? settings.git.url : undefined;
    if (url && !webAddressOf(url)) {
      throw new UserError(
        '`git.url` is not a repository address.',
        'Write it as https://github.com/owner/name.',
      );
    }
  }

  /** The web address of the project's repository. */
  home(): string | undefined {
    return this.#at(this.#ownTop()).home?.url;
  }

  /** `lines` is a line's number, or a fragment such as `L3-L5`. */
  view(path: string, lines?: number | string): string | undefined {
    const { home, commit, file } = this.#holding(path);
    if (!home || !commit) return undefined;
    const url = `${home.url}/${home.forge.view(encodePath(commit), file)}`;
    if (!lines) return url;
    const fragment = home.forge.lines(typeof lines === 'number' ? `L${lines}` : lines);
    return `${url}${renderedByForges.test(path) ? home.forge.unrendered : ''}#${fragment}`;
  }

  edit(path: string, line?: number): string | undefined {
    const { home, branch, file } = this.#holding(path);
    // A release cannot be edited, and the branch may no longer have its file.
    if (!home?.forge.edit || !branch || this.#settings.edition) return undefined;
    const url = `${home.url}/${home.forge.edit(encodePath(branch), file)}`;
    return line ? `${url}#${home.forge.lines(`L${line}`)}` : url;
  }

  /** Where each repository's files are viewed, by its top. By default, those that have been asked about. */
  forges(tops = [...this.#byTop.keys()]): Map<string, string | undefined> {
    return new Map(tops.map((top) => [top, this.view(join(top, '.git'))]));
  }

  /** Why links to these files are left out: one finding for each repository, at most. */
  findingsFor(paths: string[]): Finding[] {
    return [...new Set(paths.map((path) => this.#topOf(dirname(path))))].flatMap((top) => {
      const { finding } = this.#at(top);
      const path = join(top, '.git');
      const span = new SourceFile(path, posixRelative(this.#settings.root, path), '').span(0);
      return finding ? { ...finding, span } : [];
    });
  }

  #holding(path: string): Repository & { file: string } {
    return remember(this.#byFile, path, () => {
      const top = this.#topOf(dirname(path));
      return { ...(isWithin(top, path) ? this.#at(top) : {}), file: encodePath(posixRelative(top, path)) };
    });
  }

  #topOf(folder: string): string {
    return remember(this.#tops, folder, () => disk.repositoryRootOf(folder) ?? this.#settings.root);
  }

  /** The repository that the `git` option is about: the project's, unless every source is in another. */
  #ownTop(): string {
    const { root, sources } = this.#settings;
    const tops = sources.map(({ path }) => this.#topOf(path));
    return tops.find((top) => top === this.#topOf(root)) ?? tops[0] ?? root;
  }

  #at(top: string): Repository {
    return remember(this.#byTop, top, () => {
      const { git = {} } = this.#settings;
      const checkout = checkoutAt(top);
      const isOwn = top === this.#ownTop();
      const repository = git ? describe(checkout, isOwn ? git : {}, isOwn) : {};
      return checkout?.failure?.isRefusal
        ? { ...repository, finding: refusal(checkout.failure.reason) }
        : repository;
    });
  }
}

function describe(checkout: Checkout | undefined, git: GitOptions, isOwn: boolean): Repository {
  const leftOut = (message: string, hint: string): UnplacedFinding => ({
    code: 'unknown-repository',
    message,
    hint: isOwn ? hint : undefined,
  });
  const addresses = (git.url ? [git.url] : (checkout?.remotes ?? [])).flatMap(
    (url) => webAddressOf(url) ?? [],
  );
  const [home] = addresses.flatMap(({ host, href }) => {
    const forge = forges.find((known) => known.host.test(host)) ?? (git.url ? github : undefined);
    return forge ? { url: href.replace(/\/$/, ''), forge } : [];
  });
  // Files that were unpacked from an archive have only the options to go by.
  const branch = git.devel ?? (checkout ? checkout.branch : 'main');
  const commit = git.commit ?? checkout?.commit ?? branch;
  if (checkout?.failure && !(home && commit)) {
    const message = `There are no source links, as git cannot read this checkout: ${checkout.failure.reason}.`;
    return { finding: leftOut(message, 'Give --git.url, --git.commit and --git.devel.') };
  }
  if (!home) {
    const message = `There are no source links, as ${addresses[0]?.host} is no forge that docmoor knows.`;
    return { finding: addresses[0] && leftOut(message, "Give the repository's web address with --git.url.") };
  }
  if (branch || !home.forge.edit) return { home, commit, branch };
  const finding = leftOut(
    'There are no edit links, as the checkout is on no branch.',
    'Name one with --git.devel.',
  );
  return { home, commit, finding };
}

function refusal(reason: string): UnplacedFinding {
  return {
    code: 'git-refused',
    message: `Git refuses this checkout (${reason}), so source links may be missing, as are files that it tracks in spite of .gitignore.`,
    hint: 'If you trust its owner, run: git config --global --add safe.directory FOLDER',
  };
}
