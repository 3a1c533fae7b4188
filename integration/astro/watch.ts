import { setTimeout as sleep } from 'node:timers/promises';
import { extensionOf, isWithin, posixRelative } from '../base/paths.ts';
import { formatText } from '../check/report-text.ts';
import type { RatedFinding } from '../model/finding.ts';
import type { Snapshot } from '../snapshot.ts';
import { extensionsOf } from '../sources/discover.ts';
import { sharedExtensionsOf } from '../sources/shared-extensions.ts';
import { describeFailure, summarise } from '../terminal.ts';
import { shipped } from './package-files.ts';
import type { Session } from './session.ts';
import { siteModule } from './site-module.ts';
import { siteModuleId } from './virtual-modules.ts';
import type { DevServer } from './vite.ts';

/** Editors save in several steps, and a checkout changes many files at once. */
const settleMilliseconds = 10;
/** Time for a browser to get the saved page. Checking a large site would keep it waiting. */
const reloadMilliseconds = 500;

/**
 * Keeps the preview in step with the files, and prints the findings that each save brings.
 * Returns a function to call when something else has changed, such as the project's routes.
 */
export async function watchSources(server: DevServer, session: Session): Promise<() => void> {
  const watch = new Watch(server, session, await session.current(), await siteModule(session));
  server.watcher.on('all', (event, path) => watch.notice(path, event === 'change'));
  return () => watch.schedule();
}

class Watch {
  readonly #server: DevServer;
  readonly #session: Session;
  readonly #watched = new Set<string>();
  #siteModule: string;
  #known = new Set<string>();
  #pending: string[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(server: DevServer, session: Session, snapshot: Snapshot, module: string) {
    this.#server = server;
    this.#session = session;
    this.#siteModule = module;
    server.watcher.add(session.pipeline.settings.sources.map(({ path }) => path));
    session.listeners.set('site', () => this.#reload());
    this.#watchFilesOf(snapshot);
    this.#report(snapshot, []);
  }

  /** A file was edited, or else added or removed. */
  notice(path: string, isEdit: boolean): void {
    if (!this.#matters(path, isEdit)) return;
    this.#pending.push(path);
    this.schedule();
  }

  schedule(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#update(this.#pending.splice(0)).catch((error) => process.stderr.write(describeFailure(error)));
    }, settleMilliseconds);
  }

  #matters(path: string, isEdit: boolean): boolean {
    const { settings } = this.#session.pipeline;
    const { sources, baseline } = settings;
    if (this.#watched.has(path) || path === baseline || path.endsWith('.gitignore')) return true;
    if (settings.hostPagesDir && isWithin(settings.hostPagesDir, path)) return true;
    const source = sources.find((candidate) => isWithin(candidate.path, path));
    if (!source || /(^|\/)(\.|node_modules\/)/.test(posixRelative(source.path, path))) return false;
    return (
      !isEdit || [...extensionsOf(settings), ...sharedExtensionsOf(settings)].includes(extensionOf(path))
    );
  }

  async #update(saved: string[]): Promise<void> {
    const snapshot = await this.#session.update();
    this.#watchFilesOf(snapshot);
    await sleep(reloadMilliseconds);
    this.#report(snapshot, saved);
  }

  async #reload(): Promise<void> {
    const module = await siteModule(this.#session);
    if (module !== this.#siteModule) {
      invalidate(this.#server, siteModuleId);
      // Astro 5 keeps a route's list of pages until it sees a file change.
      this.#server.watcher.emit('change', shipped('routes/page.astro'));
    }
    this.#siteModule = module;
    this.#server.ws.send({ type: 'full-reload' });
  }

  #watchFilesOf({ site }: Snapshot): void {
    const { library, settings } = this.#session.pipeline;
    for (const path of [...library.filesRead(), ...site.files.consulted()]) {
      if (this.#watched.has(path)) continue;
      this.#watched.add(path);
      const isCovered = settings.sources.some((source) => isWithin(source.path, path));
      if (!isCovered && site.files.kindOf(path) !== 'folder') this.#server.watcher.add(path);
    }
  }

  /** Prints the findings that are new, or in a saved file. */
  #report({ site, findings }: Snapshot, saved: string[]): void {
    const isSaved = new Set(saved);
    const fresh = findings.filter(
      (finding) => isSaved.has(finding.span.file.path) || !this.#known.has(identityOf(finding)),
    );
    this.#known = new Set(findings.map(identityOf));
    process.stderr.write(`${formatText(fresh)}${summarise(site.pages.length, findings)}\n`);
  }
}

function identityOf({ file, code, message }: RatedFinding): string {
  return [file, code, message].join('\0');
}

/** Makes every environment load a module afresh, and with it the routes that import it. */
export function invalidate(server: DevServer, id: string): void {
  for (const { moduleGraph, hot } of Object.values(server.environments)) {
    const module = moduleGraph.getModuleById(id);
    if (!module) continue;
    moduleGraph.invalidateModule(module);
    hot.send({ type: 'full-reload' });
  }
}
