import { getHeapStatistics, setFlagsFromString } from 'node:v8';

export function tuneV8(): void {
  optimiseLess();
  restrainLargeHeap();
}

/** Left alone, V8 spends a fifth of a build on optimising code, and the build is over before that pays. */
function optimiseLess(): void {
  setFlagsFromString('--no-turbo-inlining');
  // These were measured on Node 24. Another V8 may lack them, and would print an error.
  if (!process.version.startsWith('v24.')) return;
  setFlagsFromString('--invocation-count-for-maglev=1000');
  setFlagsFromString('--invocation-count-for-turbofan=50000');
  setFlagsFromString('--wasm-tiering-budget=200000000');
}

const largeHeapBytes = 512 * 2 ** 20;

/** V8 lets the heap grow to several times what is in use before it collects. That is quick, and harmless while it is small. */
function restrainLargeHeap(): void {
  const timer = setInterval(() => {
    if (getHeapStatistics().used_heap_size < largeHeapBytes) return;
    setFlagsFromString('--heap-growing-percent=20');
    clearInterval(timer);
  }, 500).unref();
}
