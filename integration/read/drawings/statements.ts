/** Mermaid's statements, in the spellings that beautiful-mermaid reads. The source is shown too, so nothing is lost. */

type Respelling = [typed: RegExp, plain: string];

/** What only a browser's Mermaid acts on: clicks and menus. */
const interaction = /^(?:click +[\w-]+ +[\w"]|(?:callback|link) +[\w-]+ +"|links? +[\w-]+: )/;
/** The library has colours only for flowcharts. */
const styling: Respelling[] = [
  [/^(?:classDef .*|cssClass ".*|style \S+ +[\w-]+:.*)/, ''],
  [/:::[\w,-]+/g, ''],
];
const inStates: Respelling[] = [
  ...styling,
  [/^class [\w, ]+ \w+$/, ''],
  [/^\w+$/, '$& : $&'],
  [/^state (\w+) <<(choice|fork|join)>>$/, '$1 : $1 ($2)'],
];

const respellingsByKind = new Map<string, Respelling[]>([
  [
    'sequenceDiagram',
    [
      [/^([^:]*?[>x)][+-]) +/, '$1'],
      [/^create (?=participant |actor )/, ''],
    ],
  ],
  ['stateDiagram', inStates],
  ['stateDiagram-v2', inStates],
  [
    'classDiagram',
    [
      ...styling,
      [/^(<<\w+>>) +(\w+)$/, 'class $2 { $1 }'],
      [/^class (\w+) +(<<\w+>>)$/, 'class $1 { $2 }'],
      [/^(\w+) *(<\|--|<\|\.\.|\*--|-->|--\*|--\|>|\.\.>|\.\.\|>) *(?=\w)/, '$1 $2 '],
    ],
  ],
  [
    'erDiagram',
    [...styling, [/^class [\w, -]+ [\w,]+$/, ''], [/^([\w-]+) *([|}][|o](?:--|\.\.)[|o][|{]) */, '$1 $2 ']],
  ],
]);

/** What takes more than one line to put right. */
const rearrangersByKind = new Map<string, (lines: string[]) => string[]>([
  ['sequenceDiagram', (lines) => numbered(withAliases(lines))],
  ['stateDiagram', descriptionsFirst],
  ['stateDiagram-v2', descriptionsFirst],
]);

/** The lines that draw something, without front matter, comments, and the text for screen readers. */
export function statementsOf(source: string): { title?: string; lines: string[] } {
  const title = /^\s*(?:title|accTitle): *(.+)/m.exec(source)?.[1]?.trim();
  const [header = '', ...typed] = source
    .replace(/^\s*---\n.*?\n---\n|%%\{.*?\}%%|\baccDescr\s*\{.*?\}/gs, '')
    // A label in brackets and quotes may run over several lines.
    .replace(/(?<=[[({]|-- )"[^"]*"/g, (label) => label.replace(/\s*\n\s*/g, '<br>'))
    .split('\n')
    .map((line) => line.replace(/(?:^|\s)%%[^"]*$/, '').trim())
    .filter((line) => line && !/^(%%|accTitle:|accDescr:)/.test(line) && !interaction.test(line));
  const respellings = respellingsByKind.get(header) ?? [];
  const lines = typed
    .map((line) => respellings.reduce((text, [pattern, plain]) => text.replace(pattern, plain), line))
    .filter(Boolean);
  const rearranged = rearrangersByKind.get(header)?.(lines) ?? lines;
  return { title, lines: [header, ...rearranged] };
}

/** The library drops a state's description after its first mention. In a nested diagram, the order decides what holds a state. */
function descriptionsFirst(lines: string[]): string[] {
  const rank = (line: string): number => (/^\w+ *:/.test(line) ? 0 : 1);
  return lines.includes('}') ? lines : lines.toSorted((a, b) => rank(a) - rank(b));
}

/** The library ends a name at a space, so `participant Tea Pot` gets a name without one. */
function withAliases(lines: string[]): string[] {
  const names = lines.flatMap((line) => /^(?:participant|actor) +((?!.* as )\S+ .+)/.exec(line)?.[1] ?? []);
  const aliasOf = (name: string): string => name.replaceAll(' ', '_');
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  const aliased = (text: string): string =>
    longestFirst.reduce((rest, name) => rest.replaceAll(name, () => aliasOf(name)), text);
  return lines.map((line) => {
    const [, kind, name = ''] = /^(participant|actor) +(.+)/.exec(line) ?? [];
    if (kind) return names.includes(name) ? `${kind} ${aliasOf(name)} as ${name}` : line;
    return line.replace(/^[^:]*:|^(?:de)?activate .*/, aliased);
  });
}

/** After `autonumber`, each message starts with its number. */
function numbered(lines: string[]): string[] {
  let count: { next: number; step: number } | undefined;
  return lines.flatMap((line) => {
    const [command, first = '1', step = '1'] = /^autonumber(?: +(\d+))?(?: +(\d+))?$/.exec(line) ?? [];
    if (command) count = { next: Number(first), step: Number(step) };
    const arrow = /^[^:\s]+? *--?(?:>>?|[x)])[^:]+: */.exec(line)?.[0];
    if (command || !count || !arrow) return command ? [] : line;
    const number = count.next;
    count.next += count.step;
    return `${arrow}${number}. ${line.slice(arrow.length)}`;
  });
}
