/** Turns labelled panels into tabs, after the WAI-ARIA pattern with automatic activation. */
export class Tabs extends HTMLElement {
  #panels: HTMLElement[] = [];
  #tabs: HTMLButtonElement[] = [];

  connectedCallback(): void {
    if (this.#tabs.length > 0) return;
    const group = [...document.querySelectorAll('dm-tabs')].indexOf(this);
    this.#panels = [...this.querySelectorAll<HTMLElement>(':scope > .dm-tab')];
    this.#tabs = this.#panels.map((panel, index) =>
      this.#tabFor(panel, index, `docmoor:tab-${group}-${index}`),
    );
    if (this.#tabs.length === 0) return;

    const list = document.createElement('div');
    list.role = 'tablist';
    list.append(...this.#tabs);
    list.addEventListener('keydown', (event) => this.#move(event));
    this.prepend(list);
    this.#select(0);
    this.#reveal();
    addEventListener('hashchange', () => this.#reveal());
  }

  #tabFor(panel: HTMLElement, index: number, id: string): HTMLButtonElement {
    const tab = document.createElement('button');
    Object.assign(tab, {
      id,
      type: 'button',
      role: 'tab',
      textContent: panel.firstElementChild?.textContent,
    });
    Object.assign(panel, { id: `${id}-panel`, role: 'tabpanel' });
    tab.setAttribute('aria-controls', panel.id);
    panel.setAttribute('aria-labelledby', id);
    tab.addEventListener('click', () => this.#select(index));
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

  #move(event: KeyboardEvent): void {
    const { length } = this.#tabs;
    const current = this.#tabs.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const index = (next + length) % length;
    this.#select(index);
    this.#tabs[index]?.focus();
  }

  /** A link into a hidden panel must land. */
  #reveal(): void {
    const target = this.querySelector(':target');
    const index = this.#panels.findIndex((panel) => panel.contains(target));
    if (index < 0) return;
    this.#select(index);
    target?.scrollIntoView();
  }
}
