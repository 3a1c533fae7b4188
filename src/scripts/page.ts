// All that scripts add to a page. Its text can be read, and every page reached, without them.

import { type PageWords, wordsOn } from '../words.ts';
import { enableContent } from './content.ts';
import { followScroll } from './contents.ts';
import { addContentsFilter } from './contents-filter.ts';
import { enablePanels, keepSidebarPlace } from './panels.ts';
import { enableThemeSwitch } from './theme.ts';
import { onEachPage } from './visit.ts';

onEachPage(() => {
  // The router may have gone on to a page that is not docmoor's.
  if (!document.documentElement.dataset.docmoor) return;
  const words = wordsOn<PageWords>(document.documentElement);

  enableThemeSwitch();
  enablePanels();
  keepSidebarPlace();
  enableContent(words);

  const contents = document.querySelector<HTMLElement>('.dm-toc');
  if (contents) {
    addContentsFilter(contents, words);
    followScroll(contents);
  }
});
