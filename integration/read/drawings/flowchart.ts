/**
 * Rewrites a Mermaid flowchart in the few forms that beautiful-mermaid reads rightly. Left to itself, it
 * takes `A-->B` for one node called "A--", and drops a label that comes after a node's first mention.
 */

const name = /[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*/u.source;
const shape = /(?<open>[[({]+[/\\]?|>)(?<label>"[^"]*"|[^\])}"]*?)(?<close>[/\\]?[\])}]+)/.source;
const node = `(?<id>${name})(?: ?${shape})?(?<classes>:::[\\w-]+)?`;
/** `-->`, `-.-` and `==>|label|`, of any length. */
const arrow = /(?<line><?(?:--+[->]|==+[=>]|-\.+->?))(?:\s*\|(?<after>[^|]*)\|)?/.source;
/** `-- label -->` */
const labelledArrow = /(?<start><?(?:--|==|-\.))(?![xo]\s)(?<within>.+?)(?<end>--+[->]|==+[=>]|\.+->?)/
  .source;
const token = new RegExp(`\\s*(?:${node}|${arrow}|${labelledArrow}|&)`, 'guy');

/** The shapes that the library has, by their opening and closing marks. */
const shapes = new Set('[] () {} (()) ((())) ([]) [[]] [()] {{}} >] [/\\] [\\/]'.split(' '));
const statement = /(?:"[^"]*"|\[[^\]"[]*\]|\|[^|]*\||[&#]\w+;|[^;])+/g;
const keptAsItIs = /^(?:end$|(?:subgraph|direction|style|linkStyle|classDef|class)\s)/;

type Token = Partial<Record<string, string>> & { text: string };

export function plainFlowchart(lines: string[]): string {
  const [header = '', ...statements] = lines
    .flatMap((line) => line.match(statement) ?? [])
    .map((each) => inOlderSyntax(each).trim())
    .filter(Boolean);
  const rows = statements.map((each) => (keptAsItIs.test(each) ? each : tokensOf(each)));
  const shaped = rows.flatMap((row) => (typeof row === 'string' ? [] : row.filter(({ open }) => open)));
  const definitions = new Map(shaped.map((each) => [each.id, each]));
  const written = rows.map((row) =>
    typeof row === 'string' ? row : row.map((each) => write(each, definitions.get(each.id))).join(' '),
  );
  return [`flowchart ${header.split(/\s+/)[1] ?? 'TD'}`, ...written].join('\n');
}

/** The marks of the shapes that have a name in `a@{ shape: diamond }`. Any other is drawn as a box. */
const marksByShape = new Map(
  Object.entries({
    '()': 'rounded event',
    '([])': 'stadium pill terminal',
    '[[]]': 'subproc subprocess subroutine fr-rect framed-rectangle',
    '[()]': 'cyl cylinder db database',
    '(())': 'circle circ',
    '((()))': 'dbl-circ double-circle',
    '{}': 'diam diamond decision question',
    '{{}}': 'hex hexagon prepare',
  }).flatMap(([pair, names]) => names.split(' ').map((each) => [each, pair])),
);

/** Mermaid 11 has `a@{ shape: circle, label: "A" }` for nodes, and names arrows to animate them: `a e1@--> b`. */
function inOlderSyntax(line: string): string {
  if (/^\w+@\{\s*(?:animate|animation|curve):[^}]*\}$/.test(line)) return '';
  return line
    .replace(/ \w+@(?=[-=<])/g, ' ')
    .replace(/(\w+)@\{((?:"[^"]*"|[^"}])*)\}/g, (typed, id, settings) => {
      // A picture is more than its label.
      if (/\b(?:icon|img):/.test(settings)) return typed;
      const pair = marksByShape.get(/\bshape: *"?([\w-]+)/.exec(settings)?.[1] ?? '') ?? '[]';
      const [, quoted, bare] = /\blabel: *(?:"([^"]*)"|([^,]*))/.exec(settings) ?? [];
      return `${id}${pair.slice(0, pair.length / 2)}"${quoted ?? bare?.trim() ?? id}"${pair.slice(pair.length / 2)}`;
    });
}

/** Nodes, with an arrow or an `&` between each two. */
function tokensOf(line: string): Token[] {
  const tokens = [...line.matchAll(token)].map(({ 0: text, groups }): Token => ({ ...groups, text }));
  const isWhole = tokens.map(({ text }) => text).join('') === line;
  const alternates = tokens.length % 2 === 1 && tokens.every(({ id }, index) => !id === (index % 2 === 1));
  if (!isWhole || !alternates) throw new Error(`docmoor cannot draw the line "${line}"`);
  return tokens;
}

function write(token: Token, definition: Token | undefined): string {
  if (token.id) return writeNode(token.id, definition) + (token.classes ?? '');
  const line = token.line ?? (token.start && token.start + token.end);
  return line ? writeArrow(line, (token.after ?? token.within)?.trim()) : '&';
}

function writeNode(id: string, definition: Token | undefined): string {
  const plainId = id.replace(/[^\w-]/gu, (letter) => `_${letter.codePointAt(0)}`);
  // A bare name may be that of a subgraph, which a label would turn into a node.
  if (!definition && plainId === id) return id;
  const { open = '[', close = ']', label = id }: Partial<Token> = definition ?? {};
  const [left, right] = shapes.has(open + close) ? [open, close] : ['[', ']'];
  return `${plainId}${left}"${masked(label)}"${right}`;
}

function writeArrow(line: string, label: string | undefined): string {
  const hasHead = line.endsWith('>');
  const stroke = line.includes('=') ? '=' : '-';
  const body = line.includes('.') ? `-.-${hasHead ? '>' : ''}` : stroke + stroke + (hasHead ? '>' : stroke);
  return `${line.startsWith('<') ? '<' : ''}${body}${label ? `|${masked(label)}|` : ''}`;
}

/** In a label, the library would take these for its end. Characters for private use stand in for them. */
const marks = '()[]{}|';
const firstStandIn = 0xe000;

function masked(label: string): string {
  return label
    .replace(/^"`?|`?"$/g, '')
    .replace(/#(\w+);/g, (_, entity) => (/^\d/.test(entity) ? `&#${entity};` : `&${entity};`))
    .replace(/[()[\]{}|]/g, (mark) => String.fromCharCode(firstStandIn + marks.indexOf(mark)));
}

export function unmasked(svg: string): string {
  return svg.replace(/[\ue000-\ue006]/g, (standIn) => marks.charAt(standIn.charCodeAt(0) - firstStandIn));
}
