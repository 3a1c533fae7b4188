/**
 * Components for MDX pages. Published as `docmoor/components`.
 *
 * @module
 */
export { default as Aside } from './Aside.astro';
export { default as Symbol } from './Symbol.astro';
export { default as TabItem } from './TabItem.astro';
export { default as Tabs } from './Tabs.astro';
