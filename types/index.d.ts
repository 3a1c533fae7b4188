// The published types of `docmoor`. A project that imports it also gets those of the `virtual:docmoor/*` modules.

/// <reference path="../src/virtual.d.ts" />
/// <reference path="./reader.d.ts" />

export * from '../dist/index.js';
export { default } from '../dist/index.js';
