// All that scripts add to a page. Its text can be read, and every page reached, without them.

import '../components/content/tabs-element.ts';
import { type PageWords, wordsOn } from '../words.ts';
import { landNearby } from './arrival.ts';
import { followScroll } from './contents.ts';
import { addContentsFilter } from './contents-filter.ts';
import { addCopyButtons, copyPermalinks } from './copy.ts';
import { enableFolds } from './folds.ts';
import { loadMoreOnDemand } from './more.ts';
import { enablePanels, keepSidebarPlace } from './panels.ts';
import { showPreviews } from './previews.ts';
import { enableThemeSwitch } from './theme.ts';
import { onEachPage } from './visit.ts';

onEachPage(() => {
  // The router may have gone on to a page that is not docmoor's.
  if (!document.documentElement.dataset.docmoor) return;
  const words = wordsOn<PageWords>(document.documentElement);

  enableThemeSwitch();
  enablePanels();
  keepSidebarPlace();
  loadMoreOnDemand();
  enableFolds();
  addCopyButtons(words);
  copyPermalinks(words);
  showPreviews(words);
  landNearby();

  const contents = document.querySelector<HTMLElement>('.dm-toc');
  if (contents) {
    addContentsFilter(contents, words);
    followScroll(contents);
  }
});
