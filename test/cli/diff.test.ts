import { join } from 'node:path';
import { expect, test } from 'vitest';
import { docmoor } from '../support/cli.ts';
import { repository } from '../support/repository.ts';

const releases = {
  v1: { 'pot/src/tea.nim': 'proc pour*(cups: int)\nproc boil*()\nproc steep*(minutes: int)\n' },
  v2: { 'pot/src/tea.nim': 'proc pour*(cups: int, milk = false)\nproc boil*()\nproc steep*(minutes: int)\n' },
};
const working = {
  'pot/src/tea.nim':
    'proc pour*(cups: int, milk = false)\nproc steep*(minutes: float)\nproc `*`*(a, b: char)\n',
};
const diff = (...args) => docmoor(join(repository(releases, working), 'pot'), ['diff', ...args]);

test('harmless changes between two tags pass', async () => {
  const { status, stdout } = await diff('--from', 'v1', '--to', 'v2', '--format', 'json');
  expect(JSON.parse(stdout)).toEqual([
    {
      change: 'changed',
      breaking: false,
      module: 'tea',
      name: 'pour',
      kind: 'proc',
      before: 'proc pour(cups: int)',
      after: 'proc pour(cups: int; milk = false)',
      file: 'src/tea.nim',
      line: 1,
    },
  ]);
  expect(status).toBe(0);
});

test('a break in the working tree fails, and says why', async () => {
  const { status, stdout } = await diff('--from', 'v2', 'src');
  expect(stdout).toBe(`Breaking changes
  tea
    removed proc boil()  src/tea.nim:2
    changed steep  src/tea.nim:2
      A parameter has another type.
      - proc steep(minutes: int)
      + proc steep(minutes: float)

Added
  tea
    added proc \`*\`(a, b: char)  src/tea.nim:3

3 changes, 2 breaking.
`);
  expect(status).toBe(1);
});

test('Markdown serves as release notes', async () => {
  expect((await diff('--from', 'v2', '--format', 'markdown')).stdout).toBe(`## Breaking changes

### tea

- Removed \`proc boil()\`
- Changed \`steep\`: A parameter has another type.
  \`\`\`diff
  - proc steep(minutes: int)
  + proc steep(minutes: float)
  \`\`\`

## Added

### tea

- \`\`proc \`*\`(a, b: char)\`\`
`);
});

test("annotations count paths from the repository's top", async () => {
  const { stdout } = await diff('--from', 'v2', '--format', 'github');
  expect(stdout.split('\n').map((line) => line.replace(/%0A.*/, ''))).toEqual([
    '::error file=pot/src/tea.nim,line=2,title=Breaking change::Removed in tea: proc boil()',
    '::error file=pot/src/tea.nim,line=2,title=Breaking change::Changed in tea: steep',
    '::notice file=pot/src/tea.nim,line=3,title=API change::Added in tea: proc `*`(a, b: char)',
    '',
  ]);
});

test.each([
  [['--from', 'v9'], 'git fetch --tags'],
  [['--from', 'v1', 'src', 'scr'], 'The source scr is in neither'],
  [['--from', 'v1', '--exclude', '*.nim'], 'no module to compare'],
])('%j cannot run, which is no verdict', async (args, message) => {
  expect(await diff(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a source may be on one side only, and a file that cannot be read is warned of', async () => {
  const root = repository({ v1: { 'lib/a.nim': 'proc f*()\n' } }, { 'src/b.nim': 'proc g*()\n#[ open' });
  const { stdout, stderr } = await docmoor(root, ['diff', '--from', 'v1', 'lib', 'src']);
  expect(stdout).toMatch(/a \(removed module\)\n.*proc f.*b \(new module\)\n.*proc g/s);
  expect(stderr).toContain('warning: src/b.nim:2 in the working tree');
});
