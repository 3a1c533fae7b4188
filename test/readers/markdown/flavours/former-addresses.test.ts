import { join } from 'node:path';
import { expect, test } from 'vitest';
import { docmoor } from '../../../support/cli.ts';
import { contentsOf, project } from '../../../support/project.ts';

test("a built book has its generator's addresses and ids, and a home page without its drafts", async () => {
  const chapters = Array.from({ length: 40 }, (_, index) => `firing${index}`);
  const root = project({
    'book.toml': '[output.html.redirect]\n"/stack.html" = "load.html"\n',
    'src/SUMMARY.md': `- [Unwritten]()\n- [Load](load.md)\n${chapters.map((name) => `  - [A](${name}.md)\n`).join('')}`,
    'src/load.md': '# Load\n\n## Über shelves\n',
    ...Object.fromEntries(chapters.map((name) => [`src/${name}.md`, '# Firing\n'])),
  });
  const { status, stderr } = await docmoor(root, ['build', 'src', '--strict']);
  expect(status, stderr).toBe(0);
  const site = contentsOf(join(root, '_site'));
  expect(site['load/index.html']).toContain('id="über-shelves"');
  expect(site['load/index.html']).toContain('id="Über-shelves"');
  expect(site['load.html']).toBe(site['load/index.html']);
  expect(site['stack.html']).toContain('url=/load/');
  expect(site).toHaveProperty(['SUMMARY/index.html']);
  expect(site['index.html']).not.toContain('>Unwritten</a>');
});
