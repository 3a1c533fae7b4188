import { toString as plainText } from 'hast-util-to-string';
import type { Page } from '../model/page.ts';
import { type ApiSymbol, withMembers } from '../model/symbol.ts';
import { printableStart } from './printable.ts';

export interface Coverage {
  name: string;
  documented: number;
  total: number;
}

/** One row for each module that has public symbols. Fields, enum values and methods count. */
export function coverageOf(pages: readonly Page[]): Coverage[] {
  return pages.flatMap(({ file, symbols }) => {
    const all = withMembers(symbols);
    return all.length > 0
      ? { name: file.name, documented: all.filter(isDocumented).length, total: all.length }
      : [];
  });
}

export function totalOf(rows: readonly Coverage[]): Coverage {
  const sum = (field: 'documented' | 'total'): number => rows.reduce((count, row) => count + row[field], 0);
  return { name: 'Total', documented: sum('documented'), total: sum('total') };
}

/** Rounded down to a tenth, so that a share never looks like the minimum that it misses. */
export function percentOf({ documented, total }: Coverage): number {
  return total > 0 ? Math.floor((documented * 1000) / total) / 10 : 100;
}

export function formatCoverage(rows: readonly Coverage[]): string {
  const sum = totalOf(rows);
  const width = Math.max(String(sum.total).length * 2 + 1, 'Symbols'.length);
  const line = (share: string, count: string, name: string): string =>
    `${share.padStart(10)}  ${count.padStart(width)}  ${printableStart(name)}\n`;
  const lines = [...rows, sum].map((row) =>
    line(`${percentOf(row).toFixed(1)}%`, `${row.documented}/${row.total}`, row.name),
  );
  return line('Documented', 'Symbols', 'Module') + lines.join('');
}

function isDocumented({ docs }: ApiSymbol): boolean {
  return docs.children.some((node) => node.type === 'element' || plainText(node).trim() !== '');
}
