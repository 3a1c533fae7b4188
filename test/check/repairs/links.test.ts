import { describe, expect, test } from 'vitest';
import { siteOf } from '../../support/site.ts';
import { findingIn } from '../support.ts';
import { linking } from './library.ts';

describe('a hand-written link is repaired', () => {
  test.each([
    ['a heading that gained a prefix', 'manual.html#boiling-point', 'manual.html#heating-boiling-point'],
    ['a parent that was renamed', 'manual.html#heat-boiling-point', 'manual.html#heating-boiling-point'],
    ['a heading under another parent', 'manual.html#cleaning-element', 'manual.html#heating-element'],
    ['the parent that tells two apart', 'manual.html#clean-limits', 'manual.html#cleaning-limits'],
    ['a hyphen that is now spelt', 'manual.html#heating-auto-stop', 'manual.html#heating-autominusstop'],
    ['a slash that is now spelt', 'manual.html#acid-base-rinse', 'manual.html#cleaning-acidslashbase-rinse'],
    ['letter case', 'manual.html#Heating-Element', 'manual.html#heating-element'],
    ['a misspelt heading', 'manual.html#heating-bioling-point', 'manual.html#heating-boiling-point'],
    ['a section that moved', 'manual.html#plug-adapters', 'extras.html#travel-plug-adapters'],
    ['a section that left this page', '#spare-parts', 'extras.html#spare-parts'],
    ['a symbol that moved', 'kettle.html#carry,int', 'tray.html#carry,int'],
    ['a symbol that moved and changed', 'kettle.html#pour,int', 'spout.html#pour,Natural'],
    ['an overload that is only passed on', 'kettle.html#pour,Natural', 'spout.html#pour,Natural'],
    ['a new parameter', 'kettle.html#fill,Kettle,float', 'kettle.html#fill,Kettle,float,bool'],
    ["a type's letter case", 'kettle.html#stir,Kettle,Int', 'kettle.html#stir,Kettle,int'],
    ['a changed routine kind', 'kettle.html#whistle,Kettle', 'kettle.html#whistle.t,Kettle'],
    ['the kind that was named', 'kettle.html#cups.i,Kettle,int', 'kettle.html#cups.i,Kettle'],
    ['a dot for a comma', 'kettle.html#stir.Kettle,int', 'kettle.html#stir,Kettle,int'],
    ['copied generics', 'kettle.html#stir[T],Kettle,int', 'kettle.html#stir,Kettle,int'],
    ['a plain name, which stays plain', 'kettle.html#Stir', 'kettle.html#stir'],
    ['escaped commas', 'kettle.html#fill%2CKettle%2Cfloat', 'kettle.html#fill%2CKettle%2Cfloat%2Cbool'],
    ['a misspelt page', 'manaul.html', 'manual.html'],
    ['a misspelt page and an old anchor', 'manul.html#element', 'manual.html#heating-element'],
    ['a renamed page', 'base.html#carry,int', 'tray.html#carry,int'],
    ['a stray #', '#tray.html', 'tray.html'],
    ['a doubled #', '##own-part', '#own-part'],
    ['a missing #', 'own-part', '#own-part'],
    ['a missing # after the page', 'manual.htmlheating', 'manual.html#heating'],
  ])('%s', async (_, broken, repaired) => {
    expect((await findingIn(linking(broken))).repair).toBe(repaired);
  });
});

describe('a hand-written link is left alone', () => {
  test.each([
    ['two headings of that name', 'manual.html#limits', 'this', 'manual.html#heating-limits'],
    ['two overloads as near', 'kettle.html#stir,Kettle,bool', 'this', 'kettle.html#stir,Kettle,int'],
    ['a title that only ends the same', 'manual.html#rusty-element', 'this', 'manual.html#heating-element'],
    ['a title that any page may have', 'manual.html#usage', 'this', 'extras.html#travel-usage'],
    ['a sibling heading', 'manual.html#filter-type-b', 'this', 'manual.html#cleaning-filter-type-a'],
    ['a similar symbol', 'kettle.html#readGauge,Kettle', 'readGauge', 'kettle.html#readGauges,Kettle'],
    ['another number', 'sha2.html', 'this', 'sha1.html'],
    ['a page that the text names too', 'spoout.html', 'spoout module', 'spout.html'],
  ])('%s', async (_, broken, label, suggestion) => {
    const { repair, suggestions } = await findingIn(linking(broken, label));
    expect(repair).toBeUndefined();
    expect(suggestions).toContain(suggestion);
  });

  test('a comment is not made to link to its own symbol', async () => {
    const finding = await findingIn({
      'a.nim': 'proc mix*(a: int) =\n  ## See also `the other <#mix,string>`_.\n  discard\n',
    });
    expect(finding).toMatchObject({ repair: undefined, suggestions: ['#mix,int'] });
  });

  test('a wrapped target', async () => {
    const finding = await findingIn(linking('manual.html#boiling-\npoint'));
    expect(finding).toMatchObject({ repair: undefined, suggestions: ['manual.html#heating-boiling-point'] });
  });

  test('while an inventory is missing, as the page may be there', async () => {
    const { findings } = await siteOf(linking('manaul.html'), { inventories: ['absent.idx'] });
    expect(findings.find(({ code }) => code === 'missing-page')).toMatchObject({ repair: undefined });
  });
});

describe('reasons', () => {
  test('a private symbol is not swapped for a public one elsewhere', async () => {
    const { message, repair } = await findingIn(linking('kettle.html#rewire,int'));
    expect(message).toContain('"rewire" is declared in kettle.nim, but it is private.');
    expect(repair).toBeUndefined();
  });

  test('an excluded module is not swapped for one with a like name', async () => {
    const files = { ...linking('manaul.html'), 'manaul.nim': '' };
    const { message, repair } = await findingIn(files, { sources: [{ path: '.', exclude: ['manaul.nim'] }] });
    expect(message).toContain('manaul.nim exists, but it is excluded or outside the sources.');
    expect(repair).toBeUndefined();
  });

  test('a section that moved', async () => {
    expect((await findingIn(linking('manual.html#plug-adapters'))).message).toContain('It is in extras.rst.');
  });
});

describe("a link to the site's own address", () => {
  const host = { site: 'https://example.org', base: '/docs/' };

  test('can be made relative', async () => {
    const finding = await findingIn(linking('http://example.org/docs/tray.html#carry,int'), {}, host);
    expect(finding).toMatchObject({ code: 'absolute-self-link', repair: 'tray.html#carry,int' });
  });

  test('has its anchor checked', async () => {
    const finding = await findingIn(linking('https://example.org/docs/manual/#element'), {}, host);
    expect(finding).toMatchObject({
      code: 'missing-anchor',
      repair: 'https://example.org/docs/manual/#heating-element',
    });
  });

  test('is no finding when it is bare, or leads beside the site', async () => {
    const text =
      '<https://example.org/docs/b/> [x](https://example.org/b/) [y](https://example.org/docs/c/)\n';
    expect((await siteOf({ 'a.md': text, 'b.md': 'B\n' }, {}, host)).reported).toEqual([]);
  });
});
