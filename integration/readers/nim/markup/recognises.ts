const role = ':(?:idx|cmd|console|program|option|tok|nim|code|literal):';
const signs = new RegExp(
  [
    String.raw`^ {0,3}\.\. +[a-z][a-z-]*::(?:\s|$)`,
    String.raw`^:(?:Authors?|Version):\s`,
    `[^\\s\`]\`${role}`,
    `(?<![\\w\`])${role}\`[^\\s\`]`,
  ].join('|'),
  'im',
);
const overlinedTitle = /^\s*(={4,})[ \t]*\n.+\n\1[ \t]*(?:\n|$)/;

/** Whether Markdown text uses Nim's directives, roles, title or title fields, outside code. */
export function recognises(text: string): boolean {
  return overlinedTitle.test(text) || (signs.test(text) && signs.test(proseOf(text)));
}

function proseOf(text: string): string {
  const prose: string[] = [];
  let openFence = '';
  for (const line of text.replace(/<!--.*?(?:-->|$)/gs, '').split('\n')) {
    const [, fence = '', info] =
      /^(?:[\s>*+-]|\d+[.)])*(`{3,}(?!.*`)|~{3,})(.*)/.exec(line.slice(0, 200)) ?? [];
    if (openFence) {
      if (fence.startsWith(openFence) && !info?.trim()) openFence = '';
    } else if (fence) openFence = fence;
    else if (!/^(?: {4}| *\t)/.test(line)) prose.push(line.replace(/``.*?``/g, ''));
  }
  return prose.join('\n');
}
