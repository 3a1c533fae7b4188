import type { OldAnchors } from '#integration/site/history/old-anchors';
import { targetIdOf } from './dom.ts';
import { downloader } from './download.ts';
import { locate } from './locate.ts';
import { forThisPage } from './visit.ts';

const tableAt = downloader((json) => {
  const fates: OldAnchors = JSON.parse(json);
  return new Map(fates.flatMap((fate) => fate.ids.map((id) => [id, fate])));
});

/** Makes a fragment that the page does not have lead to its successor, or to a notice that it is gone. */
export function followOldAnchors(): void {
  arrive();
  addEventListener('hashchange', arrive, forThisPage());
}

async function arrive(): Promise<void> {
  const { href } = location;
  const id = targetIdOf(location);
  if (!id || document.getElementById(id)) return;
  const url = document.querySelector<HTMLElement>('[data-old-anchors]')?.dataset.oldAnchors;
  const table = url ? await tableAt(url) : undefined;
  if (location.href !== href) return;

  // An overload that history does not know, `#split,string`, goes wherever `#split` does.
  const [name = ''] = id.split(',');
  const namesake = document.getElementById(name);
  const fate = table?.get(id) ?? table?.get(name);
  if (fate && 'href' in fate) location.replace(locate(fate.href));
  else if (fate) showNotice(fate.notice, id, namesake);
  else if (namesake) location.replace(`#${encodeURI(name)}`);
}

/** The notice takes the missing id. It stands before the overloads that are left, or else below the title. */
function showNotice(html: string, id: string, namesake: Element | null): void {
  const template = document.createElement('template');
  template.innerHTML = html;
  const notice = template.content.firstElementChild;
  if (!(notice instanceof HTMLElement)) return;
  document.querySelector('[data-removed]')?.remove();
  const group = namesake?.closest('.dm-group');
  if (group) group.before(notice);
  else document.querySelector('h1')?.after(notice);
  notice.id = id;
  notice.tabIndex = -1;
  notice.focus({ preventScroll: true });
  notice.scrollIntoView({ block: 'center' });
}
