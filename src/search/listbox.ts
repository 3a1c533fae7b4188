/** The list under a combobox. Focus stays in the input, which points at the active option. */
export class Listbox {
  readonly #input: HTMLInputElement;
  readonly #list: HTMLElement;
  #options: HTMLAnchorElement[] = [];
  #active: HTMLAnchorElement | undefined;
  #made = 0;

  constructor(input: HTMLInputElement, list: HTMLElement) {
    this.#input = input;
    this.#list = list;
    list.addEventListener('pointermove', ({ target, pointerType }) => {
      const option = target instanceof Element && target.closest('a');
      if (option && pointerType === 'mouse') this.#activate(option);
    });
  }

  get active(): HTMLAnchorElement | undefined {
    return this.#active;
  }

  /** Whether less than a screenful lies below what is shown. */
  get isNearEnd(): boolean {
    const { scrollHeight, scrollTop, clientHeight } = this.#list;
    return scrollHeight - scrollTop <= 1.5 * clientHeight;
  }

  clear(): void {
    this.#list.replaceChildren();
    this.#options = [];
    this.#activate(undefined);
  }

  /** Adds an option at the end. The first of all becomes active. */
  add(option: HTMLAnchorElement): void {
    // Never used twice, or a screen reader would not announce a new first result.
    option.id = `docmoor:option-${++this.#made}`;
    option.tabIndex = -1;
    option.setAttribute('role', 'option');
    option.setAttribute('aria-selected', 'false');
    this.#list.append(option);
    this.#options.push(option);
    if (!this.#active) this.#activate(option);
  }

  /** Stops at the ends, as the list may still grow. */
  move(steps: number): void {
    if (!this.#active) return;
    const place = this.#options.indexOf(this.#active) + steps;
    this.#activate(this.#options[Math.max(0, Math.min(place, this.#options.length - 1))]);
    this.#active.scrollIntoView({ block: 'nearest' });
  }

  #activate(option: HTMLAnchorElement | undefined): void {
    this.#active?.setAttribute('aria-selected', 'false');
    this.#active = option;
    option?.setAttribute('aria-selected', 'true');
    if (option) this.#input.setAttribute('aria-activedescendant', option.id);
    else this.#input.removeAttribute('aria-activedescendant');
    this.#input.setAttribute('aria-expanded', String(option !== undefined));
    this.#list.hidden = option === undefined;
  }
}
