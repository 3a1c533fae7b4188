/** The product of a text's length and its marks, past which Asciidoctor's patterns grow slow on it. */
const costLimit = 4_000_000;
const pieceLength = 1000;
const marks = /[*_`#^~+$[(<{@:"']/g;

/**
 * Asciidoctor searches to the end of a text for the partner of every opening mark. To keep that
 * linear, a huge paragraph is cut, at a line's end where it can be, and the pieces are converted
 * apart. The pieces join up to the text.
 */
export function piecesOf(text: string): string[] {
  if (text.length * (text.match(marks)?.length ?? 0) <= costLimit && !/\S{4000}/.test(text)) return [text];
  const pieces: string[] = [];
  for (let start = 0; start < text.length; ) {
    const rest = text.slice(start, start + pieceLength);
    const piece = start + pieceLength >= text.length ? rest : rest.slice(0, bestCut(rest));
    pieces.push(piece);
    start += piece.length;
  }
  return pieces;
}

/** A cut is good where no bracket is open, and best at the end of a line or a sentence. */
function bestCut(text: string): number {
  const isOutsideMacro = (at: number): boolean => text.lastIndexOf('[', at) <= text.lastIndexOf(']', at);
  for (const gap of ['\n', '. ', ', ', ' ']) {
    const at = text.lastIndexOf(gap);
    if (at > text.length / 4 && isOutsideMacro(at)) return at + gap.length;
  }
  const beforeBracket = text.lastIndexOf(' ', text.lastIndexOf('['));
  if (beforeBracket > text.length / 4) return beforeBracket + 1;
  return /[\ud800-\udbff]$/.test(text) ? text.length - 1 : text.length;
}
