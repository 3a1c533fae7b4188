import type { PlacedExample } from '../../../model/examples.ts';

/** As for `nim doc`, a block that names no language is Nim. */
export function isNim({ language = 'nim' }: PlacedExample): boolean {
  return /^nim(rod)?$/i.test(language);
}
