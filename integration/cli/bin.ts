#!/usr/bin/env node
import module from 'node:module';
import { tuneV8 } from '../base/tune-v8.ts';
import { exitStatus } from './exit-status.ts';

tuneV8();
// Node 22 and later can keep compiled modules, which shortens every later start.
if ('enableCompileCache' in module) {
  const { directory } = (module.enableCompileCache as () => { directory?: string })();
  // Threads learn of it only in this way.
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
}

// Leaving through `exit` lets the scratch folders be removed.
process.once('SIGHUP', () => process.exit(129));
process.once('SIGINT', () => process.exit(130));
process.once('SIGTERM', () => process.exit(143));
// A pager such as `head` may close the pipe early.
process.stdout.on('error', () => {});

const { main } = await import('./main.ts');
process.exitCode = await main(process.argv);
// A server that failed half-way through its start would keep the process alive.
if (process.exitCode === exitStatus.failed) process.stderr.write('', () => process.exit());
