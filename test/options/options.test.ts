import { join } from 'node:path';
import { expect, test } from 'vitest';
import docmoor from '../../integration/index.ts';
import { project } from '../support/project.ts';
import { siteAt, siteOf } from '../support/site.ts';

test.each([
  [{ titel: 'x' }, 'titel: There is no such option. Did you mean "title"?'],
  [
    { sources: [{ path: 'a', prefx: 'b' }] },
    'sources.0.prefx: There is no such option. Did you mean "prefix"?',
  ],
  [{ severity: { 'missing-ancor': 'off' } }, 'Did you mean "missing-anchor"?'],
  [{ routes: 'deep' }, 'routes: Invalid type: Expected ("tree" | "flat")'],
  [{ accent: 'red;}</style>' }, 'accent: That is not a CSS colour.'],
  [{ version: 2 }, 'These options are for a newer docmoor.'],
])('%j is refused with its cause', (options, message) => {
  expect(() => docmoor(options)).toThrow(message);
});

test('the title defaults to the name of the folder that is documented', async () => {
  const root = project({ 'pot/doc/a.md': 'Text.', 'stove/a.md': 'Text.' });
  const titleFor = async (sources) => (await siteAt(join(root, 'pot'), { sources })).site.settings.title;
  expect([await titleFor(['doc']), await titleFor(['../stove'])]).toEqual(['pot', 'stove']);
});

test('an unknown markup is refused, and the known ones are listed', async () => {
  const run = siteOf({ 'a.md': 'Text.' }, { sources: [{ path: '.', markup: 'gfn' }] });
  await expect(run).rejects.toMatchObject({ hint: expect.stringContaining('nim, markdown') });
});
