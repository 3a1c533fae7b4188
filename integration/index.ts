/**
 * The Astro integration and its options.
 *
 * @module docmoor
 */
export { docmoor as default, docmoor } from './astro/integration.ts';
export type { Code, Severity } from './model/codes.ts';
export type { Doctype, Language, Markup } from './model/readers.ts';
export type { GitOptions, InventoryOptions, Options, SidebarItem, SourceOptions } from './options/options.ts';
