import type { Reference } from '../model/reference.ts';

export interface UrlParts {
  path: string;
  /** With its `?`. */
  query: string;
  /** Without its `#`, and not decoded. */
  fragment: string;
}

export function splitUrl(url: string): UrlParts {
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)([^#]*)#?(.*)$/s.exec(url) ?? [];
  return { path, query, fragment };
}

export function isExternal(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** Browsers pass over spaces and control characters in a scheme, so this does too. */
export function isScriptUrl(url: string, usage?: Reference['usage']): boolean {
  const compact = url.replace(/[\s\p{Cc}]/gu, '');
  if (usage === 'image' && /^data:(image|font|application\/(x-)?font)/i.test(compact)) return false;
  return /^(javascript|vbscript|data):/i.test(compact);
}
