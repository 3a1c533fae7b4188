import type { PhrasingContent } from 'mdast';
import type { CompileContext, Token } from 'mdast-util-from-markdown';
import type { Effects, State } from 'micromark-util-types';
import { oneLine } from '../../base/text.ts';
import { codeOf } from './guards.ts';
import type { Syntax } from './parse.ts';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    linkTag: 'linkTag';
    linkTagLine: 'linkTagLine';
  }
}

const longestTag = 1000;
const tag = /^(\{@link(code|plain)?\s+)([^\s|}]+)\s*\|?([^}]*)\}$/;

/** JSDoc's `{@link target}`, `{@link target text}` and `{@link target | text}`, also as `linkcode` and `linkplain`. */
export const linkTags: Syntax = {
  extensions: [{ text: { [codeOf('{')]: { tokenize } } }],
  mdastExtensions: [{ enter: { linkTag: enterTag }, exit: { linkTag: exitTag } }],
};

function tokenize(effects: Effects, ok: State, nok: State): State {
  let seen = '';
  const lineStart: State = (code) => {
    effects.enter('linkTagLine');
    return inside(code);
  };
  const inside: State = (code) => {
    if (code === null || seen.length > longestTag || !'{@link'.startsWith(seen.slice(0, 6))) return nok(code);
    // Tabs have negative codes, and line ends are below those.
    seen += code < 0 ? ' ' : String.fromCharCode(code);
    if (code < -2) return lineEnd(code);
    effects.consume(code);
    return code === codeOf('}') ? after : inside;
  };
  const lineEnd: State = (code) => {
    effects.exit('linkTagLine');
    effects.enter('lineEnding');
    effects.consume(code);
    effects.exit('lineEnding');
    return lineStart;
  };
  const after: State = (code) => {
    effects.exit('linkTagLine');
    effects.exit('linkTag');
    return tag.test(seen) ? ok(code) : nok(code);
  };
  return (code) => {
    effects.enter('linkTag');
    return lineStart(code);
  };
}

function enterTag(this: CompileContext, token: Token): undefined {
  const [, opening = '', style, target = '', rest = ''] = tag.exec(this.sliceSerialize(token)) ?? [];
  const isUrl = /^(?:[a-z][\w+.-]*:\/\/|mailto:|\.\.?\/)/i.test(target);
  const label = oneLine(rest);
  const quoted = /^`([^`]+)`$/.exec(label)?.[1];
  const isCode = style === 'code' || quoted !== undefined || !(style || label || isUrl);
  const children: PhrasingContent[] = [
    { type: isCode ? 'inlineCode' : 'text', value: quoted ?? (label || target) },
  ];
  const data = { target: [opening.length, opening.length + target.length] satisfies [number, number] };
  this.enter(
    isUrl
      ? { type: 'link', url: target, children, data }
      : { type: 'nameLink', name: target, children, data },
    token,
  );
}

function exitTag(this: CompileContext, token: Token): undefined {
  this.exit(token);
}
