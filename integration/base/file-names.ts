const windowsDevice = /^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i;

/** Windows has no file or folder `aux`, `aux.html` or `etc.`, so these become `aux_`, `aux_.html` and `etc._`. */
export function storable(path: string): string {
  return path
    .split('/')
    .map((name) => name.replace(windowsDevice, '$1_').replace(/[. ]$/, '$&_'))
    .join('/');
}

/** Equal for the paths that macOS or Windows takes for one. */
export function folded(path: string): string {
  return path.normalize().toUpperCase();
}
