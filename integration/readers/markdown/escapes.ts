/** Without the backslashes that Markdown takes for escapes. */
export function unescaped(typed: string): string {
  return typed.replace(/\\([!-/:-@[-`{-~])/g, '$1');
}
