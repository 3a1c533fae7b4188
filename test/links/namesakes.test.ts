import { expect, test } from 'vitest';
import { siteOf } from '../support/site.ts';

const each = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

const declarations = (count) =>
  [
    each(count, (index) => `type Jar${index}* = object\n  lid*: int`),
    each(count, (index) => `proc fill*(jar: Jar${index}; level: int) = discard`),
    'type Cup* = object',
    'proc fill*(cup: var Cup; drops, spoons: float) = discard',
    'proc fill*(cup: Cup; rim = defaultRim): bool = discard',
    'proc fill*() = discard',
  ].join('\n');

test.each([
  ['fill(Jar2, int)', 'fill,Jar2,int'],
  ['fill(jar: Jar2, level)', 'fill,Jar2,int'],
  ['jars.fill(Jar2, level: int)', 'fill,Jar2,int'],
  ['fill(Cup, float, float)', 'fill,Cup,float,float'],
  ['fill(cup: var Cup, drops, spoons: float)', 'fill,Cup,float,float'],
  ['fill(cup: Cup, rim: Rim): bool', 'fill,Cup'],
  ['fill()', 'fill'],
  ['fill', 'fill-procs-all'],
  ['Jar2.lid', 'Jar2.lid'],
  ['fill(Jar2, float)', undefined],
])('[%s] means the same among few namesakes as among many', async (name, id) => {
  for (const count of [3, 40]) {
    const built = await siteOf({
      'jars.nim': `## [${name}]\n${declarations(count)}`,
      'shelf.nim': `## [${name}]\nimport jars`,
      'guide.md': `# Guide\n\n[${name}]`,
    });
    for (const route of ['jars', 'shelf', 'guide'])
      expect(built.hrefs(route)).toEqual([id && `/jars/#${id}`]);
    expect(built.reported.length > 0).toBe(!id);
  }
});
