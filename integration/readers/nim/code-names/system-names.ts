import { identifierKey } from '../syntax/tokens.ts';

function keys(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/).map(identifierKey));
}

/** The routines of the modules that `system` exports, by module. Operators get no links, so none is listed. */
const parts = new Map([
  ['assertions', keys('assert doAssert doAssertRaises failedAssertImpl onFailedAssert raiseAssert')],
  ['dollars', keys('addFloat addInt')],
  ['iterators', keys('fieldPairs fields items mitems mpairs pairs')],
  ['repr_v2', keys('repr reprDiscriminant')],
  [
    'syncio',
    keys(`close endOfFile flushFile getFileHandle getFilePos getFileSize getOsFileHandle lines open readAll
    readBuffer readBytes readChar readChars readFile readLine readLines reopen setFilePos setInheritable
    setStdIoUnbuffered stdmsg write writeBuffer writeBytes writeChars writeFile writeLine`),
  ],
  ['sysatomics', keys('atomicDec atomicInc cas cpuRelax fence')],
  ['typedthreads', keys('createThread getThreadId handle joinThread joinThreads pinToCpu running')],
  ['widestrs', keys('len newWideCString toWideCString')],
]);

const own = keys(`
  abs add addAndFetch addEscapedChar addQuitProc addQuoted alignof alloc alloc0 allocCStringArray allocShared
  allocShared0 arrayWith ashr astToStr capacity card chr clamp closureScope cmp cmpMem compileOption compiles
  contains copyMem countdown countup create createShared createSharedU createU cstringArrayToSeq currentSourcePath
  dealloc deallocCStringArray deallocShared debugEcho dec declared declaredInScope deepCopy default defined del
  delete disarm dispose echo ensureMove equalMem excl find finished freeShared GC_disable GC_enable GC_fullCollect
  GC_getStatistics GC_ref GC_unref getAllocStats getCurrentException getCurrentExceptionMsg getFrame getFreeMem
  getMaxMem getOccupiedMem getStackTrace getStackTraceEntries getTotalMem getTypeInfo gorge gorgeEx grow high inc
  incl insert instantiationInfo isNil iterToProc len likely locals low max min move moveMem new newException newSeq
  newSeqOfCap newSeqUninit newSeqUninitialized newString newStringOfCap newStringUninit offsetOf once
  onThreadDestruction ord peek pop pred prepareMutation procCall protect quit rangeCheck rawEnv rawProc ready realloc
  realloc0 reallocShared reallocShared0 recv reset resize resizeShared runnableExamples send setControlCHook
  setCurrentException setFrame setLen shallow shallowCopy shrink sizeof slurp staticExec staticRead substr succ swap
  toBiggestFloat toBiggestInt toFloat toInt toOpenArray toOpenArrayByte toOpenArrayChar toU8 toU16 toU32 tryRecv
  trySend typeof unlikely unsafeAddr unsafeNew unsetControlCHook varargsLen wasMoved writeStackTrace zeroDefault
  zeroMem
  allocImpl alloc0Impl allocSharedImpl allocShared0Impl deallocHeap deallocImpl deallocSharedImpl dumpAllocstats
  formatErrorIndexBound formatFieldDefect getFrameState getFreeSharedMem getGcFrame getOccupiedSharedMem
  getTotalSharedMem isUniqueRef owned popGcFrame pushGcFrame reallocImpl realloc0Impl reallocSharedImpl
  reallocShared0Impl setFrameState setGcFrame setLenUninit setupForeignThreadGc stackTraceAvailable
  tearDownForeignThreadGc unown`);

/** The keys of `GC_runOrc`, `atomicLoadN` and their many relatives. */
const families = /^(?:Gc|atomic)/;

/** Whether `system`, or a module that it exports, may have a routine of this name. It is asked of those that have no page. */
export function systemMayHave(key: string, module: string): boolean {
  const name = module.slice(module.lastIndexOf('/') + 1);
  if (name !== 'system') return parts.get(name)?.has(key) ?? false;
  return own.has(key) || families.test(key) || [...parts.values()].some((names) => names.has(key));
}
