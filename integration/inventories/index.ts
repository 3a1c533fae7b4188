export { type Foreign, Inventories } from './inventories.ts';
export { inventoryPublishers } from './publishers.ts';
