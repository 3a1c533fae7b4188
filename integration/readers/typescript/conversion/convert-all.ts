import type * as TypeDoc from 'typedoc';
import { groupBy } from '../../../base/collections.ts';
import { messageOf } from '../../../base/errors.ts';
import { within } from '../../shared/deadline.ts';
import type { Programs } from '../programs.ts';
import type { Conversion } from './conversion.ts';
import { homesOf } from './homes.ts';
import type { KeptWork } from './kept-work.ts';
import { ModuleConverter } from './module-converter.ts';

export const conversionLimits = {
  /** The CPU time that one declaration may take. */
  seconds: 10,
  /** After so many have passed that in one module, the rest are not tried. */
  stalls: 3,
};

/** Many times what an ordinary export takes. */
const millisecondsPerExport = 20;

/** A conversion that breaks off leaves TypeDoc's own variables in disorder, so a fresh copy of it is loaded. */
let copies = 0;

export function loadTypeDoc(url: string): Promise<typeof TypeDoc> {
  return import(/* @vite-ignore */ copies > 0 ? `${url}?copy=${copies}` : url);
}

export interface Converted {
  /** Both by path. A file that is too deeply nested to parse is absent. */
  entryPoints: Map<string, TypeDoc.DocumentationEntryPoint>;
  conversions: Map<string, Conversion>;
}

/** Converts each module that has no kept conversion which is still true. */
export async function convertAll(
  paths: readonly string[],
  programs: Programs,
  kept: KeptWork,
  typedocUrl: string,
): Promise<Converted> {
  const typedoc = await loadTypeDoc(typedocUrl);
  // Sources inside `node_modules` were asked for by name, so they must not count as external.
  const isInstalled = paths.some((path) => /[\\/]node_modules[\\/]/.test(path));
  const externalPattern = [isInstalled ? '**/node_modules/typescript/lib/**' : '**/node_modules/**'];
  let entryPoints = programs.entryPoints(paths);
  const homes = homesOf([...entryPoints.values()], typedoc.TypeScript);
  const exportsByPage = groupBy(homes.values(), (page) => page);
  kept.forgetOutdated(programs.graphs, homes, externalPattern.join());
  let converter = await ModuleConverter.start(typedoc, externalPattern);

  /** The checkers cannot be trusted after a break either. */
  const restart = async (): Promise<void> => {
    copies++;
    converter = await ModuleConverter.start(await loadTypeDoc(typedocUrl), externalPattern);
    entryPoints = programs.entryPoints(paths);
    for (const { program } of entryPoints.values()) program.getTypeChecker();
  };

  const convert = async (path: string): Promise<Conversion> => {
    const stalled: Conversion['stalled'] = [];
    const limit = conversionLimits.seconds * 1000;
    let timeout = 2 * limit + millisecondsPerExport * (exportsByPage.get(path)?.length ?? 0);
    for (;;) {
      const entryPoint = entryPoints.get(path) as TypeDoc.DocumentationEntryPoint;
      const isAsWritten = stalled.length >= conversionLimits.stalls;
      const before = process.cpuUsage();
      const done = within(timeout, () => converter.convert(entryPoint, homes, { stalled, isAsWritten }));
      if (done) return done.result;
      const { node, since = 0 } = converter.current ?? {};
      const busyShare = Math.min(process.cpuUsage(before).user / 1000 / timeout, 1);
      // If no one declaration is to blame, the module is large or the machine is busy.
      if (!node || (performance.now() - since) * busyShare < limit) timeout *= 4;
      else if (isAsWritten) throw new Error('its declarations take too long to list');
      else stalled.push(node);
      await restart();
    }
  };

  const conversions = new Map<string, Conversion>();
  for (const path of [...entryPoints.keys()]) {
    try {
      conversions.set(path, kept.conversions.get(path) ?? (await convert(path)));
    } catch (error) {
      conversions.set(path, { origins: new Map(), homes: new Map(), stalled: [], failure: messageOf(error) });
      await restart();
    }
  }
  kept.conversions = new Map([...conversions].filter(([, { failure }]) => failure === undefined));
  return { entryPoints, conversions };
}
