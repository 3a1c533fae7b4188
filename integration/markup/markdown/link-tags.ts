import type { PhrasingContent } from 'mdast';
import type { CompileContext, Token } from 'mdast-util-from-markdown';
import type { Code, Effects, State } from 'micromark-util-types';
import { codeOf } from './guards.ts';
import type { Syntax } from './parse.ts';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    linkTag: 'linkTag';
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
  const inside: State = (code: Code) => {
    if (code === null || seen.length > longestTag || !'{@link'.startsWith(seen.slice(0, 6))) return nok(code);
    // Line ends and tabs have negative codes. micromark needs a token for each line end.
    const isLineEnd = code < -2;
    seen += code < 0 ? ' ' : String.fromCharCode(code);
    if (isLineEnd) effects.enter('lineEnding');
    effects.consume(code);
    if (isLineEnd) effects.exit('lineEnding');
    return code === codeOf('}') ? after : inside;
  };
  const after: State = (code: Code) => {
    effects.exit('linkTag');
    return tag.test(seen) ? ok(code) : nok(code);
  };
  return (code) => {
    effects.enter('linkTag');
    return inside(code);
  };
}

function enterTag(this: CompileContext, token: Token): undefined {
  const [, opening = '', style, target = '', rest = ''] = tag.exec(this.sliceSerialize(token)) ?? [];
  const isUrl = /^(?:[a-z][\w+.-]*:\/\/|mailto:|\.\.?\/)/i.test(target);
  const label = rest.replace(/\s+/g, ' ').trim();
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
