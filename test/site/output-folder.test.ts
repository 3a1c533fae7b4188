import { expect, test, vi } from 'vitest';
import { hasRoomFor } from '../../integration/site/output-folder.ts';
import { project } from '../support/project.ts';

test('a file is added only where nothing is in its way', () => {
  const folder = project({ 'llms.txt': '', 'guide/index.html': '' });
  const names = ['llms.txt', 'llms.txt/index.html', 'guide', 'guide/old/index.html'];
  expect(names.filter((name) => hasRoomFor(folder, name))).toEqual(['guide/old/index.html']);
});

test.each([
  ['linux', true],
  ['win32', false],
])('on %s, whether a redirect can be put at aux/ is %s', (system, expected) => {
  const folder = project();
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue(system);
  const hasRoom = hasRoomFor(folder, 'aux/index.html');
  platform.mockRestore();
  expect(hasRoom).toBe(expected);
});
