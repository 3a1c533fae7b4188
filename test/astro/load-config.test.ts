import { expect, test } from 'vitest';
import { start } from '../support/cli.ts';
import { sourceUrl } from '../support/host.ts';
import { project } from '../support/project.ts';

test('a config that only Vite can load does not turn the build that follows into one for development', async () => {
  const root = project({
    'astro.config.mjs': "import base from './base.txt?raw';\nexport default { base };",
    'base.txt': '/b',
    'load.mjs': `import { loadConfig } from '${sourceUrl('astro/load-config.ts')}';
      const { base } = await loadConfig(process.cwd() + '/astro.config.mjs');
      console.log(base, process.env.NODE_ENV);`,
  });
  expect(await start(process.execPath, ['load.mjs'], root).finished).toMatchObject({
    stdout: '/b undefined\n',
  });
});
