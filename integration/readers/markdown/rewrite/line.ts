const tabWidth = 4;

/** A cursor that moves along one line of a text by columns, so it may stop inside a tab. */
export class Line {
  readonly start: number;
  /** Before its line break. */
  readonly end: number;
  /** The first character that is not wholly passed. */
  offset: number;
  readonly #text: string;
  #column = 0;
  #isInTab = false;

  constructor(text: string, start: number) {
    const end = text.indexOf('\n', start);
    this.#text = text;
    this.start = start;
    this.offset = start;
    this.end = end < 0 ? text.length : end;
  }

  /** Where the next character that is no space or tab stands. */
  get contentStart(): number {
    let at = this.offset;
    while (this.#text[at] === ' ' || this.#text[at] === '\t') at += 1;
    return at;
  }

  get content(): string {
    return this.#text.slice(this.contentStart, this.end);
  }

  get isBlank(): boolean {
    return this.contentStart === this.end;
  }

  /** The columns between the cursor and the content. */
  get indent(): number {
    let column = this.#column;
    for (let at = this.offset, end = this.contentStart; at < end; at++) column += this.#widthAt(at, column);
    return column - this.#column;
  }

  /** The columns that are left of a tab which the cursor is inside. */
  get restOfTab(): number {
    return this.#isInTab ? this.#widthAt(this.offset, this.#column) : 0;
  }

  advance(columns: number): void {
    const goal = this.#column + columns;
    while (this.#column < goal && this.offset < this.end) {
      const next = this.#column + this.#widthAt(this.offset, this.#column);
      this.#isInTab = next > goal;
      this.#column = Math.min(next, goal);
      if (!this.#isInTab) this.offset += 1;
    }
  }

  #widthAt(offset: number, column: number): number {
    return this.#text[offset] === '\t' ? tabWidth - (column % tabWidth) : 1;
  }
}
