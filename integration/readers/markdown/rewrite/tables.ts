const ruleBelowHead = /^[ \t>]*\|?[ \t:]*-[- \t:]*\|[- \t:|]*$/m;

/** Whether a run of lines has the `| --- | --- |` that makes a table of them. */
export function holdsTable(lines: string): boolean {
  return ruleBelowHead.test(lines);
}
