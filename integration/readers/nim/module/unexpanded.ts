import type { Finding } from '../../../model/finding.ts';
import type { Call } from '../syntax/calls.ts';
import { isName, keyOf, type Token, type Tokens } from '../syntax/tokens.ts';
import type { UnexpandedCall } from './contents.ts';
import type { OtherModules } from './other-modules.ts';
import type { Module } from './outlined-module.ts';

/** How macros that declare things are usually named: `declareCounter`, `genBindings`. */
const declaringName =
  /^(?:declare|def(?:ine)?|gen(?:erate)?|make|derive|impl(?:ement)?|borrow|export|wrap)(?:[A-Z_]|$)/;

/** The calls of the standard library that are at home at a module's top level, and take a bare name. */
const ordinary = new Set(
  'echo assert doassert quit inc dec new reset sleep addquitproc addexitproc addhandler setlogfilter'.split(
    ' ',
  ),
);

/** A note for each macro or template that may have declared public symbols unseen, at its first call. */
export function notesOnUnexpanded(
  calls: readonly UnexpandedCall[],
  module: Module,
  others: OtherModules,
): Finding[] {
  const noted = new Set<string>();
  return calls.flatMap((call) => {
    const { callee } = call;
    if (noted.has(keyOf(callee)) || !mayDeclare(call, module, others)) return [];
    noted.add(keyOf(callee));
    return {
      code: 'unexpanded-call',
      message: `${callee.text} may declare public symbols here, which only a compiler can see.`,
      hint: 'To list them, add --use-compiler, or name the output of nim jsondoc with --jsondoc.',
      span: call.site,
      target: callee.text,
    };
  });
}

/** A macro of the project is judged by its body. One of another package can only be judged by its call. */
function mayDeclare(call: Call, module: Module, others: OtherModules): boolean {
  const { callee, receiver, arguments: list } = call;
  if (list.some(hasStarredName)) return true;
  const scope = callee.home ? others.at(callee.home) : module;
  const meanings = others.lookUp(keyOf(callee), scope);
  if (meanings.length > 0) return meanings.some(({ isGenerator }) => isGenerator);
  if (ordinary.has(keyOf(callee)) || others.foreignImports(scope).every((name) => name.startsWith('std/')))
    return false;
  const kindOf = (name: Token): string | undefined => others.lookUp(keyOf(name), module)[0]?.kind;
  if (declaringName.test(callee.text)) return true;
  if (receiver) return kindOf(receiver) === 'type';
  // A type is passed to have routines made for it, and a name that nothing declares, to be declared.
  const [subject, more] = list[0] ?? [];
  return (
    isName(subject) &&
    !more &&
    !/^(?:true|false|std(?:in|out|err))$/.test(subject.text) &&
    (kindOf(subject) ?? 'type') === 'type'
  );
}

/** `class Shape* of Base`, but not `scale(width*height)`. */
function hasStarredName([name, star, next]: Tokens): boolean {
  return isName(name) && star?.text === '*' && !star.spaced && (!next || next.spaced);
}
