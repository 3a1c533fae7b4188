import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repairsByFile, writeRepairs } from '../../integration/check/fix.ts';
import type { Options } from '../../integration/options/options.ts';
import type { Host } from '../../integration/options/settings.ts';
import type { Files } from '../support/project.ts';
import { siteAt, siteOf } from '../support/site.ts';

/** The one finding that has a target. */
export async function findingIn(files: Files, options: Options = {}, host: Partial<Host> = {}) {
  const findings = (await siteOf(files, options, host)).findings.filter(({ target }) => target);
  const [finding] = findings;
  if (!finding || findings.length > 1) {
    throw new Error(`expected one finding, got: ${findings.map(({ message }) => message).join(' | ')}`);
  }
  return finding;
}

/** Writes every repair, and returns how many there were. */
export async function fix(root: string, options: Options = {}) {
  const { findings, site } = await siteAt(root, options);
  const plans = repairsByFile(findings, site.settings.markups);
  const obstacles = plans.flatMap((plan) => writeRepairs(plan, site.files.encodingOf(plan.file.path)) ?? []);
  return { repairs: plans.flatMap(({ repairs }) => repairs).length, obstacles };
}

export function bytesOf(root: string, name: string) {
  return readFileSync(join(root, name));
}
