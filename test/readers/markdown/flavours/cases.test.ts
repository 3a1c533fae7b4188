import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { linkOf } from '../../../../integration/links/link-to.ts';
import { textOf } from '../../../../integration/model/source-file.ts';
import { localeEditionsOf } from '../../../../integration/site/locales/edition.ts';
import { Navigation } from '../../../../integration/site/navigation/navigation.ts';
import { siteOf } from '../../../support/site.ts';
import { formatCases, parseCases } from '../../nim/markup/case-file.ts';

const folder = new URL('cases/', import.meta.url);
const isUpdating = Boolean(process.env.UPDATE_CASES);

function sidebarLines({ children }, indent = '  ') {
  return children.flatMap((node) => [
    indent + [node.label, node.href].filter(Boolean).join(' -> '),
    ...sidebarLines(node, `${indent}  `),
  ]);
}

function linkLines(page) {
  return page.references.map(
    (reference) =>
      `  ${page.file.name}: ${textOf(reference.span)} -> ${linkOf(page, reference)?.href ?? 'nowhere'}`,
  );
}

/** A case's files make a whole site, which is shown as its sidebars, its links and its redirects. */
async function run({ files, options }, save = (text) => text) {
  const saved = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)]));
  const { site, findings } = await siteOf(saved, JSON.parse(options || '{}'));
  const sidebars = localeEditionsOf(site).map(({ locale, site }) => [
    locale?.folder ? `sidebar in ${locale.label}` : 'sidebar',
    sidebarLines(new Navigation(site).top),
  ]);
  const parts = {
    ...Object.fromEntries(sidebars),
    links: site.pages.flatMap(linkLines),
    redirects: [...site.pageIndex.redirects].map(([route, { href }]) => `  ${route} -> ${href}`),
  };
  return {
    site: Object.entries(parts)
      .flatMap(([title, lines]) => (lines.length > 0 ? [title, ...lines] : []))
      .join('\n'),
    findings: findings
      .filter(({ code }) => code !== 'empty-file')
      .map(
        ({ file, line, column, code, repair }) =>
          `${file}:${line}:${column} ${code}${repair ? `, repair ${repair}` : ''}`,
      )
      .join('\n'),
  };
}

describe.each(readdirSync(folder))('%s', (name) => {
  const cases = parseCases(readFileSync(new URL(name, folder), 'utf8'));
  if (isUpdating) afterAll(() => writeFileSync(new URL(name, folder), formatCases(cases)));

  test.for(cases.map((entry) => [entry.title, entry] as const))('%s', async ([, entry]) => {
    const result = await run(entry);
    if (isUpdating) Object.assign(entry, result);
    expect(result).toEqual({ site: entry.site, findings: entry.findings });
    expect(await run(entry, (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`)).toEqual(result);
  });
});
