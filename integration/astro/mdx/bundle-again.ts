import { createRequire } from 'node:module';
import type { VitePlugin } from '../vite.ts';

/** One of Astro's bundles: the server's or the browser's. */
export interface Bundle {
  isServer: boolean;
  /** The modules that it starts from. */
  input: string[];
  /** Bundles it without writing anything, and returns the error, if there is one. */
  probe(): Promise<unknown>;
}

/** Keeps some modules from failing a whole bundle. */
export interface Rescue {
  /** The modules that may be left out, and still are in. */
  suspects(bundle: Bundle): Promise<string[]>;
  /** Leaves out what has caused an error, and tells whether there was anything to leave out. */
  leaveOut(error: unknown, bundle: Bundle): Promise<boolean>;
}

/** A bundler stops at any module's error and cannot go on, so the bundle is made again without that module. */
export function bundleAgain(rescue: Rescue): VitePlugin {
  let canRepeat = false;
  let latestInput: string[] = [];
  let probe: { hasPassed: boolean } | undefined;

  async function untilItPasses<T>(run: () => Promise<T>, isServer: boolean): Promise<T> {
    try {
      return await run();
    } catch (error) {
      if (!(await rescue.leaveOut(error, bundleOf(run, isServer)))) throw error;
      return untilItPasses(run, isServer);
    }
  }

  const bundleOf = (run: () => Promise<unknown>, isServer: boolean): Bundle => ({
    isServer,
    input: latestInput,
    async probe() {
      const current = { hasPassed: false };
      probe = current;
      const error = await run().then(
        () => undefined,
        (thrown) => thrown,
      );
      probe = undefined;
      return current.hasPassed ? undefined : error;
    },
  });

  return {
    name: 'docmoor:bundle-again',
    apply: 'build',
    buildApp: {
      order: 'pre',
      async handler(builder) {
        canRepeat = true;
        const build = builder.build.bind(builder);
        builder.build = (environment) =>
          untilItPasses(() => build(environment), environment.config.consumer === 'server');
      },
    },
    options: {
      order: 'post',
      async handler(options) {
        latestInput = Object.values(options.input ?? []);
        if (canRepeat) return;
        // Astro 5's Vite has no hook around a bundle, so there the suspects get a trial beforehand.
        const isServer = this.environment.config.consumer === 'server';
        const plugins = (options.plugins as VitePlugin[]).map(({ options, closeBundle, ...hooks }) => hooks);
        const trial = async (): Promise<void> => {
          const input = await rescue.suspects(bundleOf(trial, isServer));
          if (input.length > 0) await rollup({ ...options, input, plugins, treeshake: false });
        };
        await untilItPasses(trial, isServer);
      },
    },
    generateBundle: {
      order: 'pre',
      handler() {
        if (!probe) return;
        probe.hasPassed = true;
        // From here on Astro would take note of the bundle's pages, styles and islands.
        throw new Error('docmoor has finished a trial bundle.');
      },
    },
  };
}

/** The Rollup of Astro's own Vite. */
function rollup(options: object): Promise<unknown> {
  const astro = createRequire(import.meta.url).resolve('astro/package.json');
  const vite = createRequire(astro).resolve('vite/package.json');
  return createRequire(vite)('rollup').rollup(options);
}
