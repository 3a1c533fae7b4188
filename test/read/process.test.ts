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
