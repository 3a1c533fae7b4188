/** Asciidoctor's own. One of these is left as text only where its author has escaped it or turned it off. */
const builtIn = new Set(
  `anchor asciimath audio btn endif file footnote footnoteref ftp http https icon ifdef ifeval ifndef image include
  indexterm indexterm2 irc kbd latexmath link mailto menu pass stem toc video xref`.split(/\s+/),
);

const blockMacro = /^(?<name>[a-z][\w-]{1,40}::)(?:\S.{0,900})?\[.*\]$/;
/** Code, passthroughs, and whatever is escaped or part of an address, come first so that they are skipped. */
const inlineMacro =
  /`[^`]{0,900}`|\+[^+]{1,900}\+|\\\S+|(?<![\w:/.@$#=&?-])(?<name>[a-z][\w-]{1,40}:)(?![:/])[^\s[\]]{0,400}\[(?!\d+\])(?:\\\]|[^\]]){0,900}\]/g;

export interface Macro {
  /** With its colons: `javadoc:` or `include-code::`. */
  name: string;
  index: number;
}

/** What looks like the macro of an extension, in a line or a paragraph. */
export function foreignMacrosIn(text: string): Macro[] {
  if (!text.includes('[')) return [];
  const block = blockMacro.exec(text);
  return (block ? [block] : [...text.matchAll(inlineMacro)]).flatMap(({ groups, index }) => {
    const name = groups?.name;
    return name && !builtIn.has(name.replace(/:+$/, '')) ? { name, index } : [];
  });
}
