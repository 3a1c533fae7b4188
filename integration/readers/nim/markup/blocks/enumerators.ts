/** One way to read the marker of an enumerated item. */
export interface Enumerator {
  /** The value for the `type` attribute of `ol`. */
  type: '1' | 'a' | 'A' | 'i' | 'I';
  /** The item's number. Absent for `#`, which continues any sequence. */
  ordinal?: number;
  /** The punctuation: `.`, `)` or `()`. */
  format: string;
  length: number;
}

const marker = /^(\(?)(#|\d{1,9}|[A-Za-z]|[ivxlc]{2,9}|[IVXLC]{2,9})([.)])(?= )/;
const romanNumeral = /^c{0,3}(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/;
const romanDigits: Readonly<Record<string, number>> = { i: 1, v: 5, x: 10, l: 50, c: 100 };

/** The ways to read a line's marker, likeliest first: `v.` is a letter or a Roman numeral. */
export function enumeratorsOf(text: string): Enumerator[] {
  const [written, open, value = '', close] = marker.exec(text) ?? [];
  if (!written || (open && close === '.')) return [];
  const shape = { format: `${open}${close}`, length: written.length };
  if (value === '#') return [{ ...shape, type: '1' }];
  if (/\d/.test(value)) return [{ ...shape, type: '1', ordinal: Number(value) }];

  const lower = value.toLowerCase();
  const candidates: Enumerator[] = [];
  if (value.length === 1) {
    candidates.push({ ...shape, type: value === lower ? 'a' : 'A', ordinal: Number.parseInt(value, 36) - 9 });
  }
  if (romanNumeral.test(lower)) {
    candidates.push({ ...shape, type: value === lower ? 'i' : 'I', ordinal: romanValue(lower) });
  }
  return lower === 'i' ? candidates.reverse() : candidates;
}

function romanValue(numeral: string): number {
  const digits = [...numeral].map((digit) => romanDigits[digit] ?? 0);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}
