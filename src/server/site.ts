// What `virtual:docmoor/site` is in the compiled layout, which serves any site.

import type { SiteFrame } from '#integration/site/site-frame';

export let frame: SiteFrame;
export let editionFrames: SiteFrame[];

export function setFrames(own: SiteFrame, ofEditions: SiteFrame[]): void {
  frame = own;
  editionFrames = ofEditions;
}
