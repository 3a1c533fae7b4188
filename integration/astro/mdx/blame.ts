import { stripVTControlCharacters } from 'node:util';
import { messageOf } from '../../base/errors.ts';
import type { ImportGraph } from './import-graph.ts';

/** A module that cannot be bundled. */
export interface Culprit {
  id: string;
  cause: string;
}

/** As Rollup, Rolldown and their plugins throw them. Rolldown gathers several in one. */
interface BundleError {
  id?: string;
  errors?: unknown[];
}

/** The modules that an error names, among those that pages import. */
export function culpritsNamedBy(error: unknown, graph: ImportGraph): Culprit[] {
  return partsOf(error).flatMap((part) => {
    const { id } = part as BundleError;
    const ids = id ? [id] : graph.files().filter((file) => messageOf(part).includes(file));
    return ids.filter((file) => graph.has(file)).map((file) => ({ id: file, cause: causeOf(part) }));
  });
}

/**
 * Finds the first suspect that makes a bundle fail, by halving. Some errors name no file, such as those of
 * JSON and of minifying styles. There is none if the bundle fails without them all.
 */
export async function searchForCulprit(
  suspects: string[],
  error: unknown,
  probeWithout: (ids: string[]) => Promise<unknown>,
): Promise<Culprit[]> {
  if (suspects.length === 0 || (await probeWithout(suspects))) return [];
  // The bundle passes with the first `passing` suspects, and fails with the first `failing`.
  let [passing, failing, latest] = [0, suspects.length, error];
  while (failing - passing > 1) {
    const middle = (passing + failing) >> 1;
    const outcome = await probeWithout(suspects.slice(middle));
    if (outcome) [failing, latest] = [middle, outcome];
    else passing = middle;
  }
  return suspects.slice(passing, failing).map((id) => ({ id, cause: causeOf(partsOf(latest)[0]) }));
}

function partsOf(error: unknown): unknown[] {
  const { id, errors } = (error ?? {}) as BundleError;
  return !id && errors?.length ? errors : [error ?? {}];
}

/** What comes before the cause: labels such as `[PARSE_ERROR]`, or a line that only announces it. */
const preamble = /^.*?\nCaused by:\s*|^[^\n]*failed with \d+ errors?:\s*|^(\s*\[[^\]]*\]:?)+\s*/s;

function causeOf(error: unknown): string {
  return stripVTControlCharacters(messageOf(error)).replace(preamble, '');
}
