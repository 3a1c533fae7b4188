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

/** The types of `system` that do not start with a capital. */
export const builtInTypes =
  keys(`any array auto bool byte cchar cdouble cfloat char cint clong clonglong cshort csize_t
  cstring cuint culong float float32 float64 int int8 int16 int32 int64 lent openArray pointer range seq set sink string
  typed typedesc uint uint8 uint16 uint32 uint64 untyped varargs void`);
