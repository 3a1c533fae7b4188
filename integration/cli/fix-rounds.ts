import { type FileRepairs, repairsByFile, writeRepairs } from '../check/fix.ts';
import type { RatedFinding } from '../model/finding.ts';
import type { Outcome } from '../pipeline.ts';

const mostRounds = 5;

export interface Repaired {
  /** The site as it is afterwards. */
  outcome: Outcome;
  repaired: FileRepairs[];
  /** Why each file that was left alone was, by its name. */
  spared: Map<string, string>;
}

/**
 * Writes repairs until none is left. One can bring another link to light, as when two comments that were
 * the same, and so were shown once, no longer are.
 */
export async function repairAll(
  first: Outcome,
  checkAgain: () => Promise<Outcome>,
  mayRepair: (finding: RatedFinding) => boolean,
): Promise<Repaired> {
  const result: Repaired = { outcome: first, repaired: [], spared: new Map() };
  const { repaired, spared } = result;
  for (let round = 0; round < mostRounds; round++) {
    const plans = repairsByFile(
      result.outcome.findings.filter(mayRepair),
      first.site.settings.markups,
    ).filter(({ file }) => !spared.has(file.name));
    if (plans.length === 0) break;
    for (const plan of plans) {
      const obstacle = writeRepairs(plan, first.site.files.encodingOf(plan.file.path));
      if (obstacle) spared.set(plan.file.name, obstacle);
      else repaired.push(plan);
    }
    result.outcome = await checkAgain();
  }
  return result;
}
