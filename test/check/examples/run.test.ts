import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { docmoor, repositoryRoot } from '../../support/cli.ts';
import { project } from '../../support/project.ts';

/** A project with a language of its own, whose runner gives each `js` block to `program`. */
function projectWith(program: string, blocks: string[]) {
  const config = `import docmoor from '${pathToFileURL(join(repositoryRoot, 'integration/index.ts'))}';

const examples = {
  accepts: ({ language }) => language === 'js',
  start: ({ execute, withFolder }) => ({
    async run([example]) {
      const args = ['--eval', example.code.text];
      const exit = await withFolder((cwd) => execute({ program: ${JSON.stringify(program)}, args, cwd }));
      if (exit.status === 0) return { results: [{ example, outcome: 'passed' }] };
      const failure = { ...exit, span: example.code.spanOf(0), output: exit.stderr };
      return { results: [{ example, outcome: 'failed', failure }] };
    },
  }),
};
const script = { name: 'script', extensions: [], read() {}, examples };
export default { integrations: [docmoor({ languages: [script] })] };
`;
  const fenced = blocks.map((code) => `\`\`\`js test\n${code}\n\`\`\`\n`);
  return project({ 'astro.config.mjs': config, 'a.md': `# A\n\n${fenced.join('\n')}` });
}

test('a language of your own runs its examples, and needs no other compiler', async () => {
  const root = projectWith(process.execPath, ['1 + 1', 'console.error("spilt"); process.exit(3)']);
  const { status, stdout } = await docmoor(root, ['test'], { PATH: root });
  expect(stdout).toContain('a.md:8:1 error example-failed: The example failed.');
  expect(stdout).toContain('\n    spilt\n');
  expect(stdout).toContain('2 examples: 1 passed, 1 failed.');
  expect(status).toBe(1);
});

test('--timeout limits the programs that it starts', async () => {
  const root = projectWith(process.execPath, ['setInterval(() => {}, 1000)']);
  const { stdout } = await docmoor(root, ['test', '--timeout', '1']);
  expect(stdout).toContain('a.md:4:1 error example-failed: The example was stopped after 1 s.');
});

test('a runner that throws fails its example with the cause', async () => {
  const { status, stdout } = await docmoor(projectWith('./absent', ['1 + 1']), ['test']);
  expect(stdout).toContain('a.md:4:1 error example-failed: The example failed. spawn ./absent ENOENT');
  expect(status).toBe(1);
});
