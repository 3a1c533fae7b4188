/**
 * How a `{@link}` or an `@inheritDoc` names a declaration. The three spellings in use do not clash:
 *
 *     JSDoc     module:tea/pots~Pot#fill   Pot.prototype.fill   #fill
 *     TSDoc     @tea/pots#Pot.(fill:instance)   (Pot:constructor)   (pour:2)   Pot."odd name"
 *     TypeDoc   @tea/pots!Pot#fill   Pot:class   pour:1
 */
export interface NamePath {
  /** A package, or the name or path of a module. */
  module?: string;
  steps: Step[];
}

export interface Step {
  name: string;
  /** `.` is for a static member before an instance's, and `#` for the reverse. The first step may have none. */
  mark: string;
  /** `static`, `instance`, `constructor`, or a kind such as `class`. */
  selector?: string;
  /** Counted from 0. */
  overload?: number;
}

const modulePrefix =
  /^module:(?<js>[^.#~]+)[.#~]?|^(?<typedoc>[^!#]+)!|^(?<tsdoc>@[^#]+|[^#.]*[/-][^#]*(?=#))#?/;
const step =
  /(?<mark>[.#~]?)(?<open>\(?)(?:event:)?(?:"(?<quoted>[^"]+)"|(?<plain>\[[^\]]+\]|[^.#~:()"]+))(?::(?<selector>\w+))?\)?/gy;

export function parseNamePath(text: string): NamePath | undefined {
  const prefix = modulePrefix.exec(text);
  const { js, typedoc, tsdoc } = prefix?.groups ?? {};
  const rest = text
    .slice(prefix?.[0].length)
    .replace(/(?<=[\w$])\([^()]*\)$/, '')
    .replaceAll('.prototype.', '#');
  const matches = [...rest.matchAll(step)];
  const isWhole = matches.map(([written]) => written).join('') === rest;
  if (!text || !isWhole || matches.slice(1).some(({ groups }) => !groups?.mark)) return undefined;
  return { module: js ?? typedoc ?? tsdoc, steps: matches.flatMap(({ groups = {} }) => stepsOf(groups)) };
}

function stepsOf({ mark = '', open, quoted, plain = '', selector }: Partial<Record<string, string>>): Step[] {
  const name = quoted ?? plain;
  // TSDoc, which has the brackets, counts from 1.
  if (selector && /^\d+$/.test(selector))
    return [{ name, mark, overload: Number(selector) - (open ? 1 : 0) }];
  if (selector === 'constructor')
    return [
      { name, mark },
      { name: selector, mark: '.' },
    ];
  return [{ name, mark, selector }];
}
