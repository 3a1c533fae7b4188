/** Asciidoctor's own, and Spring's. One of these is left as text only where its author has escaped it or turned it off. */
const known = new Set(
  `anchor asciimath audio btn endif file footnote footnoteref ftp http https icon ifdef ifeval ifndef image include
  indexterm indexterm2 irc kbd latexmath link mailto menu pass stem toc video xref
  configprop include-code javadoc`.split(/\s+/),
);

const blockMacro = /^(?<name>[a-z][\w-]{1,40}::)(?<target>\S.{0,900}?)??\[(?<content>.*)\]$/;
/** Code, passthroughs, and whatever is escaped or part of an address, come first so that they are skipped. */
const inlineMacro =
  /`[^`]{0,900}`|\+[^+]{1,900}\+|\\\S+|(?<![\w:/.@$#=&?\]-])(?<name>[a-z][\w-]{1,40}:)(?![:/])(?<target>[^\s[\]]{0,400})\[(?!\d+\])(?<content>(?:\\\]|[^\]]){0,900})\](?![\w[])/g;

export interface Macro {
  /** With its colons: `man:` or `plantuml::`. */
  name: string;
  target: string;
  /** What is between its brackets. */
  content: string;
  typed: string;
  index: number;
}

/** What looks like the macro of an extension, in a line or a paragraph. */
export function foreignMacrosIn(text: string): Macro[] {
  if (!text.includes('[')) return [];
  const block = blockMacro.exec(text);
  return (block ? [block] : [...text.matchAll(inlineMacro)]).flatMap(({ 0: typed, groups, index }) => {
    const { name, target = '', content = '' } = groups ?? {};
    return name && !isKnown(name) ? { name, target, content, typed, index } : [];
  });
}

/** Asciidoctor also finds a footnote at the end of a word, and an `xref:` where a space was forgotten. */
function isKnown(name: string): boolean {
  return known.has(name.replace(/:+$/, '')) || /(xref|footnote):$/.test(name);
}

/** Replaces each such macro with plain AsciiDoc that a visitor can read. */
export function withReadableMacros(text: string): string {
  return foreignMacrosIn(text).reduceRight(
    (rest, macro) =>
      rest.slice(0, macro.index) + standInFor(macro) + rest.slice(macro.index + macro.typed.length),
    text,
  );
}

/** `issue:12[the leak]` shows its words, and `issue:12[]` its target. A block also says what kind it is. */
function standInFor({ name, target, content, typed }: Macro): string {
  if (name.endsWith('::')) return target ? `${name.slice(0, -1)} ${asCode(target)}` : asCode(typed);
  if (!target) return typed;
  const isWording = /^[\p{L}`*_][^=]*$/u.test(content);
  return isWording ? content.replaceAll('\\]', ']') : asCode(target);
}

function asCode(text: string): string {
  return `\`\`pass:c,a[${text.replaceAll(']', '\\]')}]\`\``;
}
