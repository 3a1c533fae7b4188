import { setFlagsFromString } from 'node:v8';

/** Left alone, V8 spends a fifth of a build on optimising code, and the build is over before that pays. */
export function tuneV8(): void {
  setFlagsFromString('--no-turbo-inlining');
  // These were measured on Node 24. Another V8 may lack them, and would print an error.
  if (!process.version.startsWith('v24.')) return;
  setFlagsFromString('--invocation-count-for-maglev=1000');
  setFlagsFromString('--invocation-count-for-turbofan=50000');
  setFlagsFromString('--wasm-tiering-budget=200000000');
}
