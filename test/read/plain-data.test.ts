import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { expect, test, vi } from 'vitest';
import { Pipeline } from '../../integration/pipeline.ts';
import { repositoryRoot } from '../support/cli.ts';
import { published } from '../support/published.ts';

const options = {
  git: false,
  sources: ['examples', 'docs/search.md', { path: '../integration/model/index.ts', prefix: 'api' }],
};

test('every example page gives the same site after a clone, and after a trip through bytes', async () => {
  const pipeline = new Pipeline(options, { root: join(repositoryRoot, 'content') });
  const outcome = await pipeline.run();
  const original = await published(outcome);
  const readers = new Set(outcome.site.pages.map(({ reader }) => reader));
  expect([...readers].sort()).toEqual(['asciidoc', 'markdown', 'mdx', 'motoko', 'nim', 'typescript']);

  const read = pipeline.library.read.bind(pipeline.library);
  for (const copy of [structuredClone, (page) => deserialize(serialize(page))]) {
    vi.spyOn(pipeline.library, 'read').mockImplementation(async (...request) => {
      const { pages, findings } = await read(...request);
      return {
        pages: pages.map(({ page, source }) => ({ page: copy(page), source })),
        findings: copy(findings),
      };
    });
    expect(await published(await pipeline.run())).toEqual(original);
  }
});
