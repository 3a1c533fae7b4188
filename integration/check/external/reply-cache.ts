import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import writeAtomically from 'write-file-atomic';
import { attempt } from '../../base/errors.ts';
import { userCacheFolder } from '../../base/user-cache.ts';
import type { Reply } from './reply.ts';

const freshMilliseconds = 24 * 60 * 60 * 1000;

const replySchema = v.object({
  status: v.number(),
  location: v.optional(v.string()),
  ids: v.optional(v.array(v.string())),
  hasUnseenIds: v.optional(v.boolean()),
});

/** The cache only saves work, so its failures are ignored. */
export function cachedReply(url: URL): Reply | undefined {
  const path = pathFor(url);
  return attempt(() => {
    const isFresh = Math.abs(Date.now() - statSync(path).mtimeMs) < freshMilliseconds;
    return isFresh ? v.parse(replySchema, JSON.parse(readFileSync(path, 'utf8'))) : undefined;
  });
}

/** A failure is not kept, so that a link is known to work again as soon as it does. */
export function cacheReply(url: URL, reply: Reply): void {
  if (reply.status >= 400) return;
  attempt(() => {
    mkdirSync(userCacheFolder('links'), { recursive: true });
    writeAtomically.sync(pathFor(url), JSON.stringify(reply), { fsync: false });
  });
}

function pathFor({ href }: URL): string {
  return join(userCacheFolder('links'), `${createHash('sha256').update(href).digest('hex')}.1.json`);
}
