// The only part of search that loads with a page. It opens the dialog before the rest arrives, so no key is lost.

import { delegate } from '../scripts/dom.ts';
import { forThisPage, onEachPage } from '../scripts/visit.ts';
import { type SearchWords, wordsOn } from '../words.ts';
import type { SearchDialog } from './dialog.ts';

let started: Promise<SearchDialog> | undefined;
/** The last key pressed before the dialog's code arrived. The field keeps letters, but not Enter. */
let earlyKey: KeyboardEvent | undefined;

async function start(element: HTMLDialogElement, field: HTMLInputElement): Promise<SearchDialog> {
  const remember = (event: KeyboardEvent): void => {
    earlyKey = event;
  };
  field.addEventListener('keydown', remember);
  const { SearchDialog } = await import('./dialog.ts');
  field.removeEventListener('keydown', remember);
  return new SearchDialog(element);
}

function open(dialog: HTMLDialogElement, input: HTMLInputElement): void {
  if (!dialog.open) dialog.showModal();
  input.focus();
  input.select();
  started ??= start(dialog, input);
  started.then(
    (search) => {
      search.refresh();
      if (earlyKey?.key === 'Enter') input.dispatchEvent(new KeyboardEvent('keydown', earlyKey));
      earlyKey = undefined;
    },
    () => dialog.querySelector('[role=status]')?.replaceChildren(wordsOn<SearchWords>(dialog).searchFailed),
  );
}

function isShortcut(event: KeyboardEvent): boolean {
  if (event.defaultPrevented) return false;
  // AltGr, which some layouts need for a slash, arrives as Ctrl and Alt.
  if (event.metaKey || (event.ctrlKey && !event.altKey)) return event.key === 'k';
  const [target] = event.composedPath();
  const isTyping =
    target instanceof HTMLElement &&
    (target.isContentEditable ||
      target.matches('input:not([type=radio], [type=checkbox]), textarea, select'));
  return event.key === '/' && !isTyping;
}

/** The address holds the query, so that it can be shared and Back returns to the results. */
function openIfAsked(dialog: HTMLDialogElement, input: HTMLInputElement): void {
  const asked = new URLSearchParams(location.search);
  if (!asked.get('q')) return;
  input.value = asked.get('q')?.slice(0, input.maxLength) ?? '';
  for (const filter of dialog.querySelectorAll<HTMLInputElement>('[type=radio]')) {
    if (filter.value === asked.get('in')) filter.checked = true;
  }
  open(dialog, input);
}

onEachPage(() => {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.dm-search');
  const input = dialog?.querySelector('input');
  if (!dialog || !input) return;
  started = undefined;
  const openInstead = (event: Event): void => {
    event.preventDefault();
    open(dialog, input);
  };
  document.addEventListener('keydown', (event) => isShortcut(event) && openInstead(event), forThisPage());
  delegate('click', '[data-open-search]', (_, event) => openInstead(event));
  openIfAsked(dialog, input);
});
