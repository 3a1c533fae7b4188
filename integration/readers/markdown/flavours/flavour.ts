import type { ReadContext } from '../../../model/readers.ts';
import type { Config } from './config/config.ts';

/** What sets the manuals of one site generator apart from GitHub's Markdown. */
export interface Flavour {
  /** As the `flavour` option spells it. */
  name: string;
  /** Where its config may be, from the top of a site. The first that exists is read. */
  configFiles: string[];
  /** The folders of pages that a config describes, from the config's folder. None if it is another tool's. */
  roots(config: Config): string[];
  /** Whether a folder plainly holds its pages, though no config says so. */
  isRoot?(folder: string, context: ReadContext): boolean;
}

/** A folder of pages that were written for one generator. */
export interface Manual {
  flavour: Flavour;
  /** The folder of its pages. Absolute. */
  root: string;
  /** Empty if the manual has no config. */
  config: Config;
}
