import { spawnSync } from 'node:child_process';

export function isInstalled(program: string) {
  return spawnSync(program, ['--version']).status === 0;
}
