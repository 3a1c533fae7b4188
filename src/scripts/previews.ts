import type { Preview } from '#integration/site/files/previews';
import { type PageWords, say } from '../words.ts';
import { create, targetIdOf } from './dom.ts';
import { downloader } from './download.ts';
import { pageEnding } from './locate.ts';
import { forThisPage } from './visit.ts';

const restMilliseconds = 250;
const mostOverloads = 3;
const gap = 8;

/** Shows a symbol's signature and summary while the pointer or the focus rests on a link to it. */
export function showPreviews(words: PageWords): void {
  const previewsAt = downloader((json): Preview[] => JSON.parse(json));
  const card = create('div', 'dm-preview');
  card.id = 'docmoor:preview';
  card.setAttribute('role', 'tooltip');
  let wanted: HTMLAnchorElement | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const described = (): HTMLAnchorElement | null => document.querySelector(`[aria-describedby="${card.id}"]`);
  const hide = (): void => {
    described()?.removeAttribute('aria-describedby');
    card.remove();
  };
  const show = async (link: HTMLAnchorElement): Promise<void> => {
    const id = targetIdOf(link);
    const found = (await previewsAt(fileFor(link)))?.filter(({ ids }) => ids.includes(id));
    if (!found?.length || link !== wanted) return;
    card.replaceChildren(...contentOf(found, words));
    document.body.append(card);
    link.setAttribute('aria-describedby', card.id);
    place(card, link);
  };
  const restOn = (link: HTMLAnchorElement | null): void => {
    if (link === wanted) return;
    wanted = link;
    clearTimeout(timer);
    if (link && link === described()) return;
    timer = setTimeout(() => {
      hide();
      if (link) show(link);
    }, restMilliseconds);
  };
  const follow = ({ target }: Event): void => {
    if (!(target instanceof Element)) return;
    // The pointer may move onto the card, to select its text.
    if (card.contains(target)) restOn(described());
    else restOn(target.closest('a[data-symbol]'));
  };
  const dismiss = (): void => {
    restOn(null);
    hide();
  };

  const options = forThisPage();
  options.signal?.addEventListener('abort', dismiss);
  document.addEventListener(
    'pointerover',
    (event) => event.pointerType === 'touch' || follow(event),
    options,
  );
  document.addEventListener('focusin', follow, options);
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && dismiss(), options);
  document.addEventListener('click', ({ target }) => card.contains(target as Node) || dismiss(), options);
}

/** Previews are filed by route, which is a page's address without the base and the ending. */
function fileFor({ pathname }: HTMLAnchorElement): string {
  const { docmoor = '' } = document.querySelector<HTMLElement>('[data-docmoor]')?.dataset ?? {};
  const folder = new URL(docmoor, location.href);
  const path = pathname.slice(new URL('..', folder).pathname.length);
  return `${folder}previews/${path.replace(pageEnding(), '') || 'index'}.json`;
}

function contentOf(overloads: Preview[], words: PageWords): HTMLElement[] {
  const shown = overloads.slice(0, mostOverloads).flatMap(({ signature, summary, deprecated }) => {
    const code = create(
      'pre',
      '',
      ...signature.map(([text, style]) => create('span', style ? `tk-${style}` : '', text)),
    );
    const badge = deprecated ? [create('span', 'dm-deprecated', words.deprecated), ' '] : [];
    return summary || deprecated ? [code, create('p', '', ...badge, summary)] : [code];
  });
  const rest = overloads.length - mostOverloads;
  return rest > 0 ? [...shown, create('small', '', say(words, 'andMore', { count: rest }))] : shown;
}

/** Below the link if there is room, and within the window's sides. */
function place(card: HTMLElement, link: HTMLElement): void {
  const { left, top, bottom } = link.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  card.style.left = '0';
  const { width, height } = card.getBoundingClientRect();
  const isAbove = bottom + gap + height > clientHeight && top - gap - height > 0;
  card.style.left = `${scrollX + Math.max(gap, Math.min(left, clientWidth - width - gap))}px`;
  card.style.top = `${scrollY + (isAbove ? top - gap - height : bottom + gap)}px`;
}
