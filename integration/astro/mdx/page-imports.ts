import type { LinkedPage } from '../../links/linked.ts';
import { componentsModule } from '../../model/mdx.ts';
import type { Session } from '../session.ts';
import { type Culprit, culpritsNamedBy, searchForCulprit } from './blame.ts';
import type { Bundle, Rescue } from './bundle-again.ts';
import { noteFailure } from './failures.ts';
import { fileOf, ImportGraph } from './import-graph.ts';
import { moduleIdOf, pageAt } from './modules.ts';

/** What the MDX pages import, and what of that a bundle has to do without. */
export class PageImports implements Rescue {
  readonly graph = new ImportGraph();
  readonly #session: Session;
  /** The browser's bundle starts from islands and scripts, so there it is they that are left out, not pages. */
  readonly #leftOutOfBrowser = new Set<string>();
  readonly #failedPages = new Set<string>();
  #leftOutOfProbe = new Set<string>();

  constructor(session: Session) {
    this.#session = session;
  }

  isLeftOut(id: string, isServer: boolean): boolean {
    return this.#leftOutOfProbe.has(id) || (!isServer && this.#leftOutOfBrowser.has(fileOf(id)));
  }

  async suspects({ isServer, input }: Bundle): Promise<string[]> {
    if (!isServer) return input.filter((id) => this.graph.has(id) && !this.#leftOutOfBrowser.has(fileOf(id)));
    const { pages } = (await this.#session.current()).site;
    return pages
      .filter(hasOwnImports)
      .map(moduleIdOf)
      .filter((id) => !this.#failedPages.has(id));
  }

  async leaveOut(error: unknown, bundle: Bundle): Promise<boolean> {
    const helps = async (culprits: Culprit[]): Promise<boolean> => {
      const before = this.#leftOutOfBrowser.size + this.#failedPages.size;
      for (const culprit of culprits) await this.#leaveOut(culprit, bundle.isServer);
      return this.#leftOutOfBrowser.size + this.#failedPages.size > before;
    };
    const probeWithout = async (ids: string[]): Promise<unknown> => {
      this.#leftOutOfProbe = new Set(ids);
      return bundle.probe().finally(() => this.#leftOutOfProbe.clear());
    };
    return (
      (await helps(culpritsNamedBy(error, this.graph))) ||
      helps(await searchForCulprit(await this.suspects(bundle), error, probeWithout))
    );
  }

  async #leaveOut({ id, cause }: Culprit, isServer: boolean): Promise<void> {
    if (!isServer) for (const file of this.graph.needing(id)) this.#leftOutOfBrowser.add(file);
    for (const { page: pageId, specifier } of this.graph.pagesNeeding(id)) {
      this.#failedPages.add(pageId);
      const page = await pageAt(pageId, this.#session);
      const subject = specifier ? `"${specifier}"` : 'it';
      if (page) noteFailure(page, `${subject} cannot be bundled: ${cause}`, this.#session);
    }
  }
}

function hasOwnImports({ compiled, body }: LinkedPage): boolean {
  const imports = body.data?.mdx?.imports ?? [];
  return Boolean(compiled) && imports.some(({ specifier }) => specifier !== componentsModule);
}
