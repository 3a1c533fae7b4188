import { createHash } from 'node:crypto';
import { type Tag, withTags } from './tags.ts';

export function isPolicy({ attributes }: Tag): boolean {
  return attributes.get('http-equiv')?.toLowerCase() === 'content-security-policy';
}

/** Has a page's content security policy allow these inline scripts, and the modules that the stand-in makes. */
export function allowingScripts(html: string, scripts: string[]): string {
  const hashes = scripts.map((script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  const widen = (directive: string): string => {
    // A first hash would turn `'unsafe-inline'` off.
    const allowsAll = directive.includes("'unsafe-inline'") && !/'(sha|nonce)/.test(directive);
    return [directive, 'blob:', ...(allowsAll ? [] : hashes)].join(' ');
  };
  return withTags(html, /http-equiv/i, (tag) => {
    if (!isPolicy(tag)) return [tag];
    const policy = tag.attributes.get('content') ?? '';
    const directives = /script-src\s/.test(policy) ? /script-src(-elem)?\s[^;]*/g : /default-src[^;]*/;
    tag.attributes.set('content', policy.replace(directives, widen));
    return [tag];
  });
}
