import { expect, test } from 'vitest';
import { siteOf } from '../../support/site.ts';

const page = '# Kiln\n\n{% note %}\n\n:::video\nA film.\n:::\n\n::: kiln.glaze\n\n:::\n';

test.for([
  ['a page of no generator', {}, {}, 'info'],
  ['a manual', { 'mkdocs.yml': 'site_name: Kiln' }, {}, 'warning'],
  ['a site with its own severities', {}, { 'unknown-syntax': 'error', 'bad-markup': 'error' }, 'error'],
] as const)('the severity of odd syntax in %s', async ([, config, severity, expected]) => {
  const { findings } = await siteOf({ ...config, 'docs/a.md': page }, { severity });
  expect(findings.map((finding) => finding.severity)).toEqual(Array(4).fill(expected));
});
