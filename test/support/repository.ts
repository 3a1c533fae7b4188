import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, project, removeFolder, writeFiles } from './project.ts';

export function git(folder: string, ...args: string[]) {
  const config = ['user.name=t', 'user.email=t@example.org', 'protocol.file.allow=always', 'gc.auto=0'];
  const command = [...config.flatMap((setting) => ['-c', setting]), ...args];
  return execFileSync('git', command, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim();
}

export function commitAll(root: string, tag: string) {
  git(root, 'add', '--all', '--force');
  git(root, 'commit', '--allow-empty', '-m', tag);
  git(root, 'tag', tag);
}

/** A repository with a tag for each release, in order. `working` is then laid out, and not committed. */
export function repository(releases: Record<string, Files>, working?: Files, root = project()) {
  const layOut = (files: Files) => {
    for (const name of readdirSync(root)) if (name !== '.git') removeFolder(join(root, name));
    writeFiles(root, files);
  };
  git(root, 'init', '--initial-branch=main');
  for (const [tag, files] of Object.entries(releases)) {
    layOut(files);
    commitAll(root, tag);
  }
  if (working) layOut(working);
  return root;
}
