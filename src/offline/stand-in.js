// @ts-check
// Stands in for the server that an offline site was built for, so that other scripts need not know where it is.
// It is copied into the site as it is, since a page on the disk can load only classic scripts.
{
  const { src, dataset } = /** @type {HTMLScriptElement} */ (document.currentScript);
  const root = new URL('../../', src).href;
  const base = `/${dataset.builtFor}`;
  /** @type {Map<Element | null, string>} */
  const received = new Map();

  const standIn = {
    /** Whether pages are written as `name.html`, not `name/index.html`. */
    namesFiles: dataset.namesFiles === 'true',

    /** Where an address of the site as it was built is now. @param {string} address */
    locate(address) {
      if (!address.startsWith(base) || address.startsWith('//')) return address;
      const url = new URL(`./${address.slice(base.length)}`, root);
      if (url.pathname.endsWith('/')) url.pathname += 'index.html';
      else if (!/\.[^/]*$/.test(url.pathname)) url.pathname += standIn.namesFiles ? '.html' : '/index.html';
      return url.href;
    },

    /** Makes the site's modules importable from memory. @param {[path: string, source: string][]} modules */
    define(modules) {
      const imports = modules.flatMap(([path, source]) => {
        const parts = [`import.meta.url=${JSON.stringify(root + path)};`, source];
        const blob = URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
        return [root + path, `site:${path}`].map((specifier) => [specifier, blob]);
      });
      addScript({ type: 'importmap', text: JSON.stringify({ imports: Object.fromEntries(imports) }) });
    },

    /** Called by `NAME.js` with the text of the file `NAME`. @param {string} text */
    receive(text) {
      received.set(document.currentScript, text);
    },
  };
  Object.assign(window, { docmoorOffline: standIn });

  /** @param {Partial<HTMLScriptElement>} properties */
  const addScript = (properties) =>
    document.head.appendChild(Object.assign(document.createElement('script'), properties));

  /** @param {URL} url */
  const fetchAsScript = async (url) => {
    const script = addScript({ src: url.href.replace(/[?#].*|$/, '.js') });
    await new Promise((onload) => Object.assign(script, { onload, onerror: onload }));
    const text = received.get(script);
    received.delete(script);
    script.remove();
    return new Response(text, { status: text === undefined ? 404 : 200 });
  };

  /** @param {Element} top */
  const relocateAll = (top) => {
    for (const name of ['href', 'src']) {
      for (const element of [top, ...top.querySelectorAll(`[${name}^="/"]`)]) {
        const address = element.getAttribute(name) ?? '';
        const located = standIn.locate(address);
        if (located === address) continue;
        element.removeAttribute('crossorigin');
        element.setAttribute(name, located);
      }
    }
  };

  // Scripts make links from their data, such as the results of a search.
  const observer = new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      for (const node of type === 'attributes' ? [target] : addedNodes)
        if (node instanceof Element) relocateAll(node);
    }
  });
  // Modules run once the page is parsed. Watching the parser too would slow a long page down.
  const watch = () => {
    relocateAll(document.documentElement);
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ['href', 'src'] });
  };
  document.addEventListener('readystatechange', watch, { once: true });

  if (location.protocol === 'file:') {
    const fetchFromHost = fetch;
    window.fetch = (input, options) => {
      const url = new URL(standIn.locate(input instanceof Request ? input.url : `${input}`), location.href);
      return url.protocol === 'file:' ? fetchAsScript(url) : fetchFromHost(input, options);
    };
    // Only this holds the page up, and the import map must be there before the first import.
    document.write(`<script src="${new URL('modules.js', src).href.replaceAll('&', '&amp;')}"></script>`);
  }
}
