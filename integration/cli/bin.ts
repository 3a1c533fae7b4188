#!/usr/bin/env node
import { main } from './main.ts';

// Leaving through `exit` lets the scratch folders be removed.
process.once('SIGINT', () => process.exit(130));
process.once('SIGTERM', () => process.exit(143));
// A pager such as `head` may close the pipe early.
process.stdout.on('error', () => {});
process.exitCode = await main(process.argv);
