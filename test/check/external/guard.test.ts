import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { publicOnly } from '../../../integration/check/external/guard.ts';

// These ask the guard for its decision alone. Nothing is resolved or sent.
const allows = (host, addresses = []) => publicOnly(async () => addresses).allows(new URL(`http://${host}/`));

test.each([
  '127.0.0.1',
  '0x7f.1',
  '2130706433',
  '0.0.0.0',
  '10.1.2.3',
  '172.31.0.1',
  '192.168.0.1',
  '169.254.0.1',
  '100.64.0.1',
  '[::1]',
  '[::]',
  '[::7f00:1]',
  '[::ffff:10.0.0.1]',
  '[64:ff9b::10.0.0.1]',
  '[fd00::1]',
  '[fe80::1]',
  'localhost.',
  'app.localhost',
  'wiki',
  'wiki.internal',
])('%s is refused', async (host) => {
  expect(await allows(host)).toBe(false);
});

test.each([
  [['172.32.0.1', '2a00::1', '64:ff9b::ac20:1'], true],
  [['172.32.0.1', '10.0.0.1'], false],
  [['::1'], false],
])('for a name that resolves to %j, the answer is %s', async (addresses, expected) => {
  expect(await allows('tea.test', addresses)).toBe(expected);
});

test('a name that turns private after it was allowed gives no address to connect to', async () => {
  const answers = [['172.32.0.1'], ['172.32.0.1'], ['10.0.0.1']];
  const guard = publicOnly(async () => answers.shift());
  const lookup = () => promisify(guard.lookup)('tea.test', { all: true });
  expect(await guard.allows(new URL('http://tea.test/'))).toBe(true);
  expect(await lookup()).toEqual([{ address: '172.32.0.1', family: 4 }]);
  await expect(lookup()).rejects.toThrow('private');
});
