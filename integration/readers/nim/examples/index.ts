import type { ExampleSupport } from '../../../model/examples.ts';
import { isNim } from './language.ts';

export const examples: ExampleSupport = {
  // A `test=` command is `nim doc`'s invention and may use `$nim`, whatever language its block is in.
  accepts: (example) => isNim(example) || Boolean(example.command),
  start: async (context) => (await import('./runner.ts')).startRunner(context),
};
