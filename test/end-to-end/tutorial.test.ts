import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { repositoryRoot, serve, start } from '../support/cli.ts';
import { blocksIn } from '../support/manual.ts';
import { project, writeFiles } from '../support/project.ts';

/** A shell in an empty folder. It has the command, and a local repository stands in for GitHub's. */
function newcomersShell() {
  const home = project({
    'bin/docmoor': `#!/bin/sh\nexec "${process.execPath}" "${repositoryRoot}integration/cli/bin.ts" "$@"\n`,
  });
  chmodSync(join(home, 'bin/docmoor'), 0o755);
  writeFiles(home, {
    gitconfig: `[user]\nname = Test\nemail = test@example.org\n[url "${home}/"]\ninsteadOf = https://github.com/YOU/\n`,
  });
  const env = {
    PATH: join(home, 'bin') + delimiter + process.env.PATH,
    GIT_CONFIG_GLOBAL: join(home, 'gitconfig'),
    GIT_ALLOW_PROTOCOL: 'file',
  };
  const shell = {
    remote: join(home, 'teapot.git'),
    folder: project(),
    async run(command) {
      const { status, stdout } = await start('sh', ['-c', `${command} 2>&1`], shell.folder, env).finished;
      if (command.startsWith('cd ')) shell.folder = join(shell.folder, command.slice('cd '.length));
      return { status, output: stdout };
    },
  };
  return shell;
}

/** A `console` block is commands after `$`, each with what it prints. */
async function replay(shell, session) {
  for (const [, command, output] of session.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    expect(await shell.run(command), command).toEqual({ status: output.includes(' error ') ? 1 : 0, output });
  }
}

async function previewedModule(folder) {
  const server = await serve(folder, ['dev']);
  onTestFinished(server.stop);
  const home = await (await fetch(server.url)).text();
  const [address] = home.match(/(?<=href=")[^"#]*teapot\/(?=")/);
  const page = await (await fetch(new URL(address, server.url))).text();
  await server.stop();
  return page;
}

test('the tutorial leads from an empty folder to a published site, as it is printed', async () => {
  const shell = newcomersShell();
  await shell.run(`git init --bare "${shell.remote}"`);
  let previewed;
  for (const { language, title, code } of blocksIn('tutorial.md')) {
    if (title) writeFiles(shell.folder, { [title]: code });
    else if (language === 'console') await replay(shell, code);
    else if (code === 'docmoor dev\n') previewed = await previewedModule(shell.folder);
    else {
      for (const command of code.trim().split('\n')) {
        const { status, output } = await shell.run(command);
        expect(status, `${command}\n${output}`).toBe(0);
      }
    }
  }

  expect(previewed).toMatch(/Makes a <strong>fresh<\/strong> pot\. Serve it with <a [^>]*href="[^"]*#pour/);
  const published = async (file) =>
    (await shell.run(`git -C "${shell.remote}" show gh-pages:${file}`)).output;
  expect(await published('index.html')).toContain('href="/teapot/doc/guide/#steeping-time"');
  expect(await published('doc/guide/index.html')).toContain('href="/teapot/src/teapot/#pour');
});
