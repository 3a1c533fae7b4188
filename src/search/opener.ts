// The only part of search that loads with a page. It opens the dialog before the rest arrives, so no key is lost.

import { type SearchWords, wordsOn } from '../words.ts';
import type { SearchDialog } from './dialog.ts';

const dialog = document.querySelector<HTMLDialogElement>('dialog.dm-search');
const input = dialog?.querySelector('input');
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

function open(): void {
  if (!dialog || !input) return;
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

document.addEventListener('keydown', (event) => {
  if (!isShortcut(event)) return;
  event.preventDefault();
  open();
});

document.addEventListener('click', (event) => {
  if (!(event.target instanceof Element && event.target.closest('[data-open-search]'))) return;
  event.preventDefault();
  open();
});

const asked = new URLSearchParams(location.search);
if (input && asked.get('q')) {
  input.value = asked.get('q')?.slice(0, input.maxLength) ?? '';
  for (const filter of dialog?.querySelectorAll<HTMLInputElement>('[type=radio]') ?? []) {
    if (filter.value === asked.get('in')) filter.checked = true;
  }
  open();
}
