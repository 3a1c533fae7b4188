import '../components/content/tabs-element.ts';
import type { PageWords } from '../words.ts';
import { followOldAnchors } from './arrival.ts';
import { addCopyButtons, copyPermalinks } from './copy.ts';
import { enableFolds } from './folds.ts';
import { loadMoreOnDemand } from './more.ts';
import { showPreviews } from './previews.ts';
import { enableVersionLinks } from './versions.ts';

/** What scripts add to a page's content, in docmoor's layout or in another. */
export function enableContent(words: PageWords): void {
  loadMoreOnDemand();
  enableFolds();
  addCopyButtons(words);
  copyPermalinks(words);
  showPreviews(words);
  followOldAnchors();
  enableVersionLinks();
}
