// All that scripts add to a page. Its text can be read, and every page reached, without them.
import { landNearby } from './arrival.ts';
import { followScroll } from './contents.ts';
import { addContentsFilter } from './contents-filter.ts';
import { addCopyButtons, copyPermalinks } from './copy.ts';
import { enableFolds } from './folds.ts';
import { loadMoreOnDemand } from './more.ts';
import { enablePanels, keepSidebarPlace } from './panels.ts';
import { showPreviews } from './previews.ts';
import { enableThemeSwitch } from './theme.ts';

enableThemeSwitch();
enablePanels();
keepSidebarPlace();
loadMoreOnDemand();
enableFolds();
addCopyButtons();
copyPermalinks();
showPreviews();
landNearby();

const contents = document.querySelector<HTMLElement>('.dm-toc');
if (contents) {
  addContentsFilter(contents);
  followScroll(contents);
}
