import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { execute } from '../../integration/read/process.ts';
import { isAlive } from '../support/processes.ts';
import { project } from '../support/project.ts';

describe.skipIf(process.platform === 'win32')('a command', () => {
  const sh = (script: string, seconds: number) =>
    execute({ program: 'sh', args: ['-c', script], cwd: project() }, seconds);

  test('is stopped at the time limit, with all that it started', async () => {
    const { stopped, stdout } = await sh('sleep 600 & echo $!; wait', 2);
    expect(stopped).toBe('time');
    await vi.waitFor(() => expect(isAlive(Number(stdout))).toBe(false));
  });

  test('leaves nothing running when it ends by itself', async () => {
    const { status, stopped, stdout } = await sh('sleep 600 & echo $!', 120);
    expect([status, stopped]).toEqual([0, undefined]);
    await vi.waitFor(() => expect(isAlive(Number(stdout))).toBe(false));
  });

  test('is stopped if it prints without end', async () => {
    expect((await sh('yes', 120)).stopped).toBe('output');
  });
});

test.skipIf(process.platform === 'win32')(
  'on Windows, taskkill is asked to stop the whole tree',
  async () => {
    const root = project({ 'System32/taskkill.exe': '#!/bin/sh\necho "$@" > "$0.log"\n' });
    const taskkill = join(root, 'System32/taskkill.exe');
    chmodSync(taskkill, 0o755);
    vi.stubEnv('SystemRoot', root);
    const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    const { stopped } = await execute({ program: 'sleep', args: ['600'], cwd: root }, 0.1).finally(() => {
      platform.mockRestore();
      vi.unstubAllEnvs();
    });
    expect(stopped).toBe('time');
    expect(readFileSync(`${taskkill}.log`, 'utf8')).toMatch(/^\/pid \d+ \/t \/f/);
  },
);
