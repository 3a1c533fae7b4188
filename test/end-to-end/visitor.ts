import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { docmoor, serve } from '../support/cli.ts';
import { createFolder, removeFolder } from '../support/project.ts';

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const wcag22aa = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

export const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const desktop = { viewport: { width: 1400, height: 900 } };

/** Builds and serves a project for a file's tests. Returns what opens one of its pages for a test. */
export function visitorOf(root) {
  const out = createFolder();
  let server;
  let browser;
  beforeAll(async () => {
    const { status, stderr } = await docmoor(root, ['build', '--out', out]);
    expect(status, stderr).toBe(0);
    server = await serve(root, ['preview', '--out', out]);
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    await server?.stop();
    removeFolder(out);
  });
  return async (path, options = desktop) => {
    const context = await browser.newContext({ baseURL: server.url, ...options });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    const [responses, errors] = [[], []];
    page.on('response', (response) => responses.push(response));
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.route(
      ({ origin }) => origin !== new URL(server.url).origin,
      (route) => errors.push(`a request to ${route.request().url()}`) && route.abort(),
    );
    onTestFinished(() => expect(errors).toEqual([]));
    await page.goto(path);
    return Object.assign(page, { responses });
  };
}

export async function violationsOn(page, runOnly = wcag22aa) {
  await page.evaluate(axeSource);
  // axe downloads the style sheets again, which a page on the disk may not.
  const preload = !page.url().startsWith('file:');
  const { violations } = await page.evaluate((options) => axe.run(options), { runOnly, preload });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

export function overflowOf(page) {
  return page.evaluate((width) => document.documentElement.scrollWidth - width, page.viewportSize().width);
}

/** At most 15 kB of JavaScript and 12 kB of CSS, gzipped. */
export async function expectWithinBudgets(page) {
  await page.waitForLoadState('networkidle');
  const weightOf = async (type, tag) => {
    const files = page.responses.filter((response) => response.request().resourceType() === type);
    const bodies = await Promise.all(files.map((file) => file.body()));
    const inline = (await page.locator(tag).allTextContents()).join('');
    expect(files.length).toBeGreaterThan(0);
    return [...bodies, inline].reduce((sum, body) => sum + gzipSync(body).length, 0);
  };
  expect(await weightOf('script', 'script')).toBeLessThanOrEqual(15_000);
  expect(await weightOf('stylesheet', 'style')).toBeLessThanOrEqual(12_000);
}

/** Waits for what a script brings about. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });
