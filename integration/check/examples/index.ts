export { batchesOf, casesIn } from './collect.ts';
export { findCompiler } from './compiler.ts';
export { reportOn } from './report.ts';
export { runBatches } from './runner.ts';
