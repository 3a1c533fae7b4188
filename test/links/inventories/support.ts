import { join } from 'node:path';
import { linkOf } from '../../../integration/links/link-to.ts';
import type { Options } from '../../../integration/options/options.ts';
import { inventoryPublishers } from '../../../integration/site/files/inventories.ts';
import { type Files, project } from '../../support/project.ts';
import { siteOf } from '../../support/site.ts';

export const pantry = {
  'jars.nim': `## Storage
## =======
import ./lids
export lids
type
  Jar* = object
  Size* = enum small, large
proc fill*(jar: var Jar; grams = 5): bool = discard
proc fill*(jar: var Jar; word: string) = discard
proc \`[]\`*(jar: Jar; at: int): int = discard
`,
  'lids.nim': 'proc seal*(turns: int) = discard\n',
  'guide.md': '# Pantry guide\n\n## Dry goods\n',
};

/** The inventories that a site of these files publishes. */
export async function published(files: Files, options: Options = {}) {
  const { site } = await siteOf(files, options, { base: '/pantry/' });
  const all = await Promise.all(inventoryPublishers.map((publisher) => publisher.publish(site)));
  return Object.fromEntries(all.flatMap((made) => [...made]));
}

export const url = 'https://example.org/pantry/';

/** Where the links of a module lead, below the other site's address. */
export async function follow(inventory: Files, from: string, module: string, options: Options = {}) {
  const inventories = [{ from: join(project(inventory), from), url }];
  const { page, findings } = await siteOf({ 'user.nim': module }, { ...options, inventories });
  const user = page('user');
  const hrefs = user.references.map((reference) => linkOf(user, reference)?.href.replace(url, ''));
  return { hrefs, messages: findings.map(({ message }) => message) };
}
