import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { serve } from '../support/cli.ts';
import { project, writeFiles } from '../support/project.ts';

test('an edit under `docmoor dev` shows on the page and in both kinds of search', async () => {
  const root = project({
    'lib/boiler.nim': 'proc boil*() = discard ## Heats with charcoal.\n',
  });
  const server = await serve(root, ['dev', '--base', '/docs/']);
  onTestFinished(async () => void (await server.stop()));
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  const search = async (query: string) => {
    await page.keyboard.press('Control+k');
    await page.keyboard.type(query);
    await page
      .getByRole('status')
      .filter({ hasText: /\d|Nothing|could not/ })
      .waitFor();
    const hrefs = await page.getByRole('option').evaluateAll((all) => all.map((a) => a.getAttribute('href')));
    await page.keyboard.press('Escape');
    await page.waitForURL(`${server.url}lib/boiler/`);
    return hrefs;
  };

  await page.goto(`${server.url}lib/boiler/`);
  // There are no guides to filter for.
  expect(await page.locator('dialog label').allTextContents()).toEqual(['All', 'Symbols']);
  expect(await search('charcoal')).toEqual(['/docs/lib/boiler/#boil']);

  const reloaded = page.waitForEvent('load');
  writeFiles(root, {
    'lib/boiler.nim': 'proc boil*() = discard ## Heats by induction.\nproc simmer*() = discard\n',
  });
  await reloaded;
  expect(await page.locator('main').innerText()).toContain('Heats by induction.');
  expect(await search('induction')).toEqual(['/docs/lib/boiler/#boil']);
  expect(await search('simmer')).toEqual(['/docs/lib/boiler/#simmer']);
  expect(await search('charcoal')).toEqual([]);
});
