declare global {
  interface Window {
    /** Set by `offline/stand-in.js`. */
    docmoorOffline?: { namesFiles: boolean; locate(address: string): string };
  }
}

/** Where an address from a script's data leads. An offline site may not be where it was built for. */
export function locate(address: string): string {
  return window.docmoorOffline?.locate(address) ?? address;
}

/** What follows the route in the address of a page. */
export function pageEnding(): RegExp {
  return window.docmoorOffline?.namesFiles === false ? /(^|\/)index\.html$/ : /\/$|\.html$/;
}
