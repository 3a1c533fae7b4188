/** A comment, or what leads up to an address and then that address, in quotes or without. */
const addressPattern =
  /\/\*.*?\*\/|(\burl\(\s*["']|@import\s*["'])((?<=")[^"]*|(?<=')[^']*)|(\burl\(\s*)([^\s"')]+)/gis;

export function withStyleAddresses(css: string, change: (address: string) => string): string {
  return css.replace(
    addressPattern,
    (whole, lead?: string, quoted?: string, bareLead?: string, bare?: string) => {
      const address = quoted ?? bare;
      return address ? (lead ?? bareLead) + change(address) : whole;
    },
  );
}
