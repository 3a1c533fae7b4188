import { identifierKey } from '../syntax/tokens.ts';

function keys(names: string): ReadonlySet<string> {
  return new Set(names.split(/\s+/).map(identifierKey));
}

/** The routines of `system` that signatures use. A project's routine of the same name only overloads them. */
export const systemRoutines =
  keys(`abs add alignof card chr clamp cmp compileOption compiles contains dec declared
  default defined echo find high inc items len low max min move new newException newSeq newSeqOfCap newString
  newStringOfCap offsetOf ord pairs pred repr sizeof substr succ toFloat toInt toOpenArray typeof`);

/** The compiler's own pragmas, which no macro of the same name replaces. */
export const builtInPragmas =
  keys(`acyclic align asmNoStackFrame base bitsize booldefine borrow bycopy byref cdecl
  closure codegenDecl compileTime compilerproc completeStruct constructor cursor define deprecated dirty discardable
  dynlib effectsOf ensures error exportc exportcpp extern fastcall final forbids gcsafe gensym global guard header
  importc importcpp importjs importobjc incompleteStruct inheritable inject inline intdefine locks magic nimcall
  noconv nodecl noinit noinline noreturn noSideEffect packed pure raises register requires safecall shallow
  sideEffect size stdcall strdefine syscall tags thread threadvar union used varargs volatile`);
