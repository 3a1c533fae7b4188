/** The start of a link, up to and with its address. Text cannot match, as it has no bare `<`. */
const linkStart = /(<a(?:\s+[\w:-]+(?:="[^"]*")?)*?\s+href=")([^"]*)/g;

/** Rendered HTML with its links led elsewhere. That is far quicker than rendering it again. */
export function relink(html: string, hrefFor: (href: string) => string | undefined): string {
  return html.replace(linkStart, (all, start: string, written: string) => {
    const href = written.startsWith('/') ? hrefFor(unescaped(written)) : undefined;
    return href === undefined ? all : start + href.replace(/[&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  });
}

function unescaped(attribute: string): string {
  return attribute.replace(/&(?:#x([\da-f]+)|#(\d+)|amp);/gi, (_, hex?: string, decimal?: string) =>
    hex || decimal ? String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)) : '&',
  );
}
