/** What stands between a tag's name and its end, as a pattern. JSX's values in braces may hold a `>`. */
export const tagAttributes = String.raw`(?<attributes>(?:\s(?:[^<>"'{}]|"[^"]*"|'[^']*'|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*?)?)`;

/** The value of an attribute that is given in quotes. */
export function attributeIn(attributes: string | undefined, name: string): string | undefined {
  return new RegExp(String.raw`(?<!\S)${name}=\{?(["'])(.*?)\1`).exec(attributes ?? '')?.[2];
}
