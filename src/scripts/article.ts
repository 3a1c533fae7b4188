// The script of docmoor's content in another's layout.

import { type PageWords, wordsOn } from '../words.ts';
import { enableContent } from './content.ts';
import { onEachPage } from './visit.ts';

onEachPage(() => {
  const articles = document.querySelectorAll<HTMLElement>('.dm-content[data-docmoor]');
  // docmoor's own layout has done it all.
  if (!articles[0] || document.documentElement.dataset.docmoor) return;
  for (const article of articles) article.dataset.js = '';
  enableContent(wordsOn<PageWords>(articles[0]));
});
