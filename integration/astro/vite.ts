import type { HookParameters } from 'astro';

/** Vite's types, by way of Astro, which brings its own Vite. */
export type DevServer = HookParameters<'astro:server:setup'>['server'];
export type VitePlugin = DevServer['config']['plugins'][number];
