import { type SearchWords, wordsOn } from '../words.ts';
import { addressOf, type Filter, type Request } from './address.ts';
import { indexFilesIn } from './index-files.ts';
import { Listbox } from './listbox.ts';
import { Results } from './results.ts';
import { Search } from './search.ts';

const steps = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 6],
  ['PageUp', -6],
]);
/** Safari limits how often the address may change. */
const addressMilliseconds = 300;

/** The behaviour of the dialog in Search.astro. */
export class SearchDialog {
  readonly #dialog: HTMLDialogElement;
  readonly #input: HTMLInputElement;
  readonly #status: HTMLElement;
  readonly #tip: string;
  readonly #words: SearchWords;
  readonly #list: Listbox;
  readonly #search: Search;
  #results: Results | undefined;
  #addressTimer: number | undefined;

  constructor(dialog: HTMLDialogElement) {
    this.#dialog = dialog;
    this.#input = this.#part('[role=combobox]');
    this.#status = this.#part('[role=status]');
    this.#tip = this.#status.textContent ?? '';
    this.#words = wordsOn(dialog);
    const { folder = '', unsearched } = dialog.dataset;
    this.#search = new Search(indexFilesIn(new URL(folder, location.href)), unsearched?.split(' '));
    const list = this.#part('[role=listbox]');
    this.#list = new Listbox(this.#input, list);

    dialog.addEventListener('input', () => this.refresh());
    dialog.addEventListener('close', () => this.#onClose());
    this.#input.addEventListener('keydown', (event) => this.#onKey(event));
    this.#part('[role=radiogroup]').addEventListener('click', ({ detail }) => {
      // After a click the typing goes on, but arrow keys stay among the filters.
      if (detail > 0 && matchMedia('(pointer: fine)').matches) this.#input.focus();
    });
    list.addEventListener('click', (event) => this.#onFollow(event));
    list.addEventListener('scroll', () => this.#fill());
    this.#search.prepare();
  }

  /** Shows the results for what the dialog's controls now hold. */
  refresh(): void {
    const request = this.#request();
    this.#results?.cancel();
    this.#results = request.query ? new Results(request, this.#search, this.#list, this.#words) : undefined;
    this.#list.clear();
    this.#status.textContent = request.query ? this.#words.searching : this.#tip;
    this.#dialog.toggleAttribute('data-has-query', request.query !== '');
    clearTimeout(this.#addressTimer);
    this.#addressTimer = window.setTimeout(() => this.#writeAddress(), addressMilliseconds);
    this.#fill();
  }

  async #fill(): Promise<void> {
    const results = this.#results;
    await results?.fill();
    const summary = results === this.#results && results?.summary;
    // Setting the same text again would have it read aloud again.
    if (summary && summary !== this.#status.textContent) this.#status.textContent = summary;
  }

  #request(): Request {
    const filter = this.#part<HTMLInputElement>(':checked').value as Filter;
    return { query: this.#input.value.trim(), filter };
  }

  #onKey(event: KeyboardEvent): void {
    const step = steps.get(event.key);
    if (event.isComposing || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step) this.#list.move(step);
    else this.#followActive(event.ctrlKey || event.metaKey);
  }

  /** Enter may be pressed before the first result is in. */
  async #followActive(inNewTab: boolean): Promise<void> {
    const results = this.#results;
    if (!this.#list.active) await results?.fill();
    const option = this.#list.active;
    if (!option || results !== this.#results || !this.#dialog.open) return;
    if (inNewTab) window.open(option.href);
    else option.click();
  }

  #onFollow(event: MouseEvent): void {
    const option = event.target instanceof Element && event.target.closest('a');
    if (!option || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (option.dataset.filter) {
      event.preventDefault();
      this.#part(`[value=${option.dataset.filter}]`).click();
      this.#input.focus();
      return;
    }
    // On the way to another page the query stays in the address, so that Back returns to the results.
    if (option.pathname === location.pathname) this.#dialog.close();
    this.#writeAddress();
  }

  #onClose(): void {
    // The event comes late, and the dialog may be open again.
    if (!this.#dialog.open) this.#results?.cancel();
    this.#writeAddress();
  }

  #writeAddress(): void {
    clearTimeout(this.#addressTimer);
    const request: Request = this.#dialog.open ? this.#request() : { query: '', filter: 'all' };
    const address = addressOf(request, location.href);
    if (address !== location.href) history.replaceState(history.state, '', address);
  }

  #part<Part extends HTMLElement>(selector: string): Part {
    const part = this.#dialog.querySelector<Part>(selector);
    if (!part) throw new Error(`The search dialog has no ${selector}.`);
    return part;
  }
}
