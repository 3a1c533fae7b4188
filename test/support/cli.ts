import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const repositoryRoot = fileURLToPath(new URL('../..', import.meta.url));
const bin = `${repositoryRoot}integration/cli/bin.ts`;

/** The environment of a user's shell: without what Vitest and npm add, which changes how Astro behaves. */
export function userEnvironment(extra: NodeJS.ProcessEnv = {}) {
  const added =
    /^(VITEST|NODE_ENV$|MODE$|DEV$|PROD$|SSR$|TEST$|BASE_URL$|npm_(package|lifecycle|config_local_prefix))/;
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name));
  return { ...Object.fromEntries(kept), NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1', ...extra };
}

export function start(command: string, args: string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
  const child = spawn(command, args, { cwd, env: userEnvironment(env), stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (chunk) => (output.stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (output.stderr += chunk));
  const finished = once(child, 'close').then(([status]) => ({ status: status as number | null, ...output }));
  return { child, output, finished };
}

/** Runs the command from its sources, to its end. */
export function docmoor(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  return startDocmoor(cwd, args, env).finished;
}

export function startDocmoor(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  return start(process.execPath, [bin, ...args], cwd, env);
}

/** Starts `dev` or `preview` on a free port. `url` ends in the site's base. The caller stops it. */
export async function serve(cwd: string, args: string[]) {
  const { child, output, finished } = startDocmoor(cwd, [...args, '--port', '0']);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /Serving (\S+)/.exec(output.stdout)?.[1];
      if (address) resolve(address);
    });
    finished.then(({ stderr }) => reject(new Error(stderr)));
  });
  const stop = () => {
    child.kill();
    return finished;
  };
  return { url, output, stop };
}
