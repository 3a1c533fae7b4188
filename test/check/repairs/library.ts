export const section = (title: string, mark: string) => `${title}\n${mark.repeat(title.length)}\n\nText.\n\n`;
export const manual = (...parts: string[][]) =>
  `.. contents::\n\n${parts.map(([title = '', ...subs]) => section(title, '=') + subs.map((sub) => section(sub, '-')).join('')).join('')}`;

export const library = {
  'manual.rst': manual(
    ['Heating', 'Boiling point', 'Auto-stop', 'Limits', 'Element'],
    ['Cleaning', 'Limits', 'Acid/base rinse', 'Filter type a'],
  ),
  'extras.rst': manual(['Travel', 'Plug adapters', 'Usage'], ['Spare parts']),
  'sha1.rst': 'Text.\n',
  'kettle.nim': `
import ./spout
export spout
type Kettle* = object
proc fill*(k: Kettle, litres: float, slowly: bool) = discard
proc fill*(name: string, litres: float) = discard
proc stir*(k: Kettle, turns: int) = discard
proc stir*(k: Kettle, spoon: string) = discard
template whistle*(k: Kettle) = discard
iterator cups*(k: Kettle): int = discard
proc cups*(k: Kettle): int = discard
proc readGauges*(k: Kettle) = discard
proc rewire(k: Kettle) = discard
`,
  'spout.nim': 'proc pour*(cups: Natural) = discard\n',
  'tray.nim': 'proc carry*(cups: int) = discard\nproc rewire*(volts: int) = discard\n',
};
export const linking = (target: string, label = 'this') => ({
  ...library,
  'guide.rst': `See \`${label} <${target}>\`_.\n\n${section('Own part', '=')}`,
});
