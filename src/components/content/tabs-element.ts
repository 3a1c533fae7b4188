import { targetIdOf } from '../../scripts/dom.ts';

/** The label that was last chosen in each group of tabs is kept under this prefix, for the next page. */
const storagePrefix = 'docmoor:tabs:';
let count = 0;

/** Turns labelled panels into tabs, after the WAI-ARIA pattern with automatic activation. */
class Tabs extends HTMLElement {
  #panels: HTMLElement[] = [];
  #tabs: HTMLButtonElement[] = [];

  connectedCallback(): void {
    addEventListener('hashchange', this.#reveal);
    if (this.#tabs.length > 0) return;
    this.#panels = [...this.querySelectorAll<HTMLElement>(':scope > .tab')];
    this.#tabs = this.#panels.map((panel, index) => this.#tabFor(panel, index));
    if (this.#tabs.length === 0) return;

    const list = document.createElement('div');
    list.role = 'tablist';
    list.append(...this.#tabs);
    list.addEventListener('keydown', (event) => this.#move(event));
    this.prepend(list);
    this.#select(Number(this.dataset.selected ?? 0));
    this.#selectLabel(this.#stored());
    this.#reveal();
  }

  disconnectedCallback(): void {
    removeEventListener('hashchange', this.#reveal);
  }

  #tabFor(panel: HTMLElement, index: number): HTMLButtonElement {
    const id = `docmoor:tab-${count++}`;
    const tab = document.createElement('button');
    Object.assign(tab, { id, type: 'button', role: 'tab' });
    tab.textContent = panel.firstElementChild?.textContent ?? '';
    // An id that the author gave stays, since links lead to it.
    panel.id ||= `${id}-panel`;
    panel.role = 'tabpanel';
    tab.setAttribute('aria-controls', panel.id);
    panel.setAttribute('aria-labelledby', id);
    tab.addEventListener('click', () => this.#choose(index));
    panel.addEventListener('beforematch', () => this.#select(index));
    return tab;
  }

  #select(selected: number): void {
    this.#tabs.forEach((tab, index) => {
      tab.ariaSelected = String(index === selected);
      tab.tabIndex = index === selected ? 0 : -1;
    });
    this.#panels.forEach((panel, index) => {
      panel.tabIndex = index === selected ? 0 : -1;
      // With this value, the browser's own search still finds the text.
      if (index === selected) panel.removeAttribute('hidden');
      else panel.setAttribute('hidden', 'until-found');
    });
  }

  #selectLabel(label: string | undefined): void {
    const index = this.#tabs.findIndex((tab) => tab.textContent === label);
    if (index >= 0) this.#select(index);
  }

  /** A visitor's choice holds for the whole group. */
  #choose(index: number): void {
    this.#select(index);
    const label = this.#tabs[index]?.textContent;
    if (!this.dataset.group || !label) return;
    const { top } = this.getBoundingClientRect();
    for (const other of document.querySelectorAll<Tabs>('dm-tabs'))
      if (other !== this && other.dataset.group === this.dataset.group) other.#selectLabel(label);
    // Tabs further up may have changed their height.
    scrollBy({ top: this.getBoundingClientRect().top - top, behavior: 'instant' });
    this.#stored(label);
  }

  /** The group's label, after storing one if it is given. A browser may refuse storage. */
  #stored(label?: string): string | undefined {
    const key = storagePrefix + this.dataset.group;
    try {
      if (label) localStorage.setItem(key, label);
      return localStorage.getItem(key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  #move(event: KeyboardEvent): void {
    const { length } = this.#tabs;
    const current = this.#tabs.indexOf(event.target as HTMLButtonElement);
    const step = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const next = { ArrowLeft: current - step, ArrowRight: current + step, Home: 0, End: -1 }[event.key];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const index = (next + length) % length;
    this.#choose(index);
    this.#tabs[index]?.focus();
  }

  /** A link into a hidden panel must land. */
  readonly #reveal = (): void => {
    const target = document.getElementById(targetIdOf(location));
    const index = this.#panels.findIndex((panel) => panel.contains(target));
    if (index < 0) return;
    this.#select(index);
    // By the next frame, the tabs further up have taken their final height too.
    requestAnimationFrame(() => target?.scrollIntoView());
  };
}

if (!customElements.get('dm-tabs')) customElements.define('dm-tabs', Tabs);
