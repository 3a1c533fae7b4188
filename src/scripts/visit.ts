// Astro's <ClientRouter> swaps the page and runs no script again, so scripts work by the visit, not by the load.

let visit = new AbortController();

document.addEventListener('astro:before-swap', () => {
  visit.abort();
  visit = new AbortController();
});

/** Runs now, and again on each page that the router swaps in. */
export function onEachPage(start: () => void): void {
  let started: HTMLElement | undefined;
  const run = (): void => {
    // The router also announces the first page.
    if (started === document.body) return;
    started = document.body;
    start();
  };
  document.addEventListener('astro:page-load', run);
  run();
}

/** The options for a listener on the document or the window, which would otherwise outlive its page. */
export function forThisPage(): AddEventListenerOptions {
  return { signal: visit.signal };
}
