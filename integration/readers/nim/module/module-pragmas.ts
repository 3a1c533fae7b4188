import { type Doctype, doctypes } from '../../../model/readers.ts';
import { type Pragma, pragmaNamed, readPragma } from '../syntax/bindings.ts';
import { type Report, stringsIn, stringValue, syntaxError, type Token } from '../syntax/tokens.ts';

/** The effects of pragmas that are statements of their own. */
export class ModulePragmas {
  doctype: Doctype | undefined;
  deprecated: string | undefined;
  isReordered = false;
  /** For each `{.push.}` in force, the deprecation that it or an earlier one holds. */
  readonly #pushed: (Pragma | undefined)[] = [];

  /** The deprecation that `{.push.}` gives to whatever is declared now. */
  get pushed(): Pragma | undefined {
    return this.#pushed.at(-1);
  }

  /** `deprecated` and `doctype` apply to the module only in a branch that `nim doc` takes. */
  apply(pragmas: readonly Pragma[], isTaken: boolean, report: Report): void {
    const [first, ...rest] = pragmas;
    if (first?.key === 'pop') this.#pushed.pop();
    else if (first?.key === 'push') {
      this.#pushed.push(pragmaNamed([readPragma(first.argument), ...rest], 'deprecated') ?? this.pushed);
    } else if (isTaken && first?.key !== 'pragma') {
      for (const { key, argument } of pragmas) {
        // `{.deprecated: [old: new].}` is about symbols, not the module.
        if (key === 'deprecated' && argument[0]?.text !== '[') this.deprecated = stringsIn(argument);
        else if (key === 'experimental') this.isReordered ||= /^code_?reordering$/i.test(stringsIn(argument));
        else if (key === 'doctype' && argument[0]) this.#setDoctype(argument[0], report);
      }
    }
  }

  #setDoctype(token: Token, report: Report): void {
    const value = token.kind === 'string' ? stringValue(token) : token.text;
    const doctype = doctypes.find((name) => name.toLowerCase() === value.toLowerCase());
    if (doctype) this.doctype = doctype;
    else report(syntaxError(token, `There is no doctype ${value}.`, `Use one of ${doctypes.join(', ')}.`));
  }
}
