import type { Severity } from '../../../model/codes.ts';
import { reportUnknownSyntax, type UnknownSyntax } from '../../shared/unknown-syntax.ts';
import type { Reading } from './construct.ts';

/** Without a generator, odd syntax may be meant as text, which is how GitHub shows it. So it gets only a note. */
export function severityOfOddSyntax({ manual, isMdx }: Reading): Severity | undefined {
  return manual || isMdx ? undefined : 'info';
}

export function reportUnknown(reading: Reading, unknown: UnknownSyntax): void {
  reportUnknownSyntax(reading.context, { severity: severityOfOddSyntax(reading), ...unknown });
}
