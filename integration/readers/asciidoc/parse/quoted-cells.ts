const tableDelimiter = /^[|,:!]={3,}$/;

interface CsvTable {
  delimiter: string;
  separator: string;
}

/** Follows the quotes in CSV tables, line by line. Asciidoctor reads a quoted cell again at each separator in it. */
export class QuotedCells {
  /** The attribute lists above the next block. */
  #attributes = '';
  #table: CsvTable | undefined;
  /** How much of a quoted cell has been seen, while it is open. */
  #length: number | undefined;

  /** The length of the longest quoted cell that reaches into the line. */
  measure(line: string): number {
    const text = line.trimEnd();
    if (this.#table && text !== this.#table.delimiter) return this.#measureRow(text, this.#table.separator);
    this.#table = !this.#table && tableDelimiter.test(text) ? csvTable(text, this.#attributes) : undefined;
    this.#length = undefined;
    if (text.startsWith('[')) this.#attributes += text;
    else if (!/^(?:\.\S|\/\/|$)/.test(text)) this.#attributes = '';
    return 0;
  }

  #measureRow(row: string, separator: string): number {
    let longest = 0;
    for (const part of row.split(separator)) {
      const opens = this.#length === undefined;
      if (opens && !part.trimStart().startsWith('"')) continue;
      const length = (this.#length ?? 0) + part.length + 1;
      const inside = opens ? part.slice(part.indexOf('"') + 1) : part;
      this.#length = inside.replaceAll('""', '').includes('"') ? undefined : length;
      longest = Math.max(longest, length);
    }
    return longest;
  }
}

function csvTable(delimiter: string, attributes: string): CsvTable | undefined {
  const format = /\bformat=["']?(\w+)/.exec(attributes)?.[1] ?? (delimiter.startsWith(',') ? 'csv' : '');
  if (format !== 'csv' && format !== 'tsv') return undefined;
  const [, quoted, bare] = /\bseparator=(?:["']([^"']+)|([^,\]]+))/.exec(attributes) ?? [];
  const separator = quoted ?? bare ?? (format === 'csv' ? ',' : '\t');
  return { delimiter, separator: separator === '\\t' ? '\t' : separator };
}
