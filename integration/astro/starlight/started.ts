import type { Options } from '../../options/options.ts';
import type { Host } from '../../options/settings.ts';
import type { ProgressLine } from '../../terminal.ts';

/** What the plugin will start the integration with. The command line adds its flags here. */
export interface PluginStart {
  options: Options;
  host?: Partial<Host>;
  line?: ProgressLine;
}

/**
 * Starlight keeps its plugins to itself, so the command cannot find docmoor's in the config. The plugin leaves
 * word in a global, as the command and the config may be two installations of docmoor.
 */
const key = Symbol.for('docmoor.starlight');
const shared = globalThis as { [key]?: PluginStart };

export function announcePlugin(options: Options): PluginStart {
  shared[key] = { options };
  return shared[key];
}

/** The plugin that the last config to be loaded has made, if any. */
export function takeAnnouncedPlugin(): PluginStart | undefined {
  const start = shared[key];
  shared[key] = undefined;
  return start;
}
