import type { PageWords } from '../words.ts';
import { create, delegate } from './dom.ts';

const noticeMilliseconds = 1500;

export function addCopyButtons(words: PageWords): void {
  // Browsers offer the clipboard only over HTTPS and on loopback.
  if (!navigator.clipboard) return;
  for (const pre of document.querySelectorAll('.dm-content pre:not(.dm-signature)')) {
    const button = create('button', 'dm-copy');
    button.setAttribute('aria-label', words.copyCode);
    button.addEventListener('click', () => copy(codeIn(pre), words.codeCopied, words.copyRefused));
    // Beside the block, not in it, so that it stays put while the code scrolls.
    const frame = create('div', 'dm-code');
    pre.replaceWith(frame);
    frame.append(pre, button);
  }
}

/** A permalink is followed as any link is, and copied too. */
export function copyPermalinks(words: PageWords): void {
  if (!navigator.clipboard) return;
  const notice = create('p', 'dm-notice');
  notice.setAttribute('role', 'status');
  document.body.append(notice);
  delegate('click', '.dm-permalink', ({ href, search }) =>
    copy(href.replace(search, ''), words.linkCopied, words.copyRefused),
  );
}

function codeIn(pre: Element): string {
  const code = pre.cloneNode(true) as Element;
  for (const callout of code.querySelectorAll('.dm-callout')) callout.remove();
  return code.textContent ?? '';
}

async function copy(text: string, success: string, failure: string): Promise<void> {
  const outcome = await navigator.clipboard.writeText(text).then(
    () => success,
    () => failure,
  );
  const message = new Text(outcome);
  document.querySelector('.dm-notice')?.replaceChildren(message);
  setTimeout(() => message.remove(), noticeMilliseconds);
}
