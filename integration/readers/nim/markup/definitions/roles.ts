import type { Element } from 'hast';
import type { Span } from '../../../../model/source-file.ts';
import { anchored, annotated, element, link } from '../../../../model/tree.ts';
import { inlineFormula } from '../../../../model/widgets.ts';
import { anchorId } from '../anchor-id.ts';

export interface Interpreted {
  /** As typed, which is how code is shown. */
  text: string;
  /** Returns the text without its escapes. */
  prose(): string;
  /** Returns the text's span. It is a function because few roles need it. */
  locate(): Span;
  /** Whether the role is written out, as in `` `x`:nim: ``, rather than being the default. */
  explicit: boolean;
}

export interface Role {
  render(content: Interpreted): Element;
  /** The text's part in a heading's id. For some roles, `nim doc` adds the role's name to it. */
  spell?(text: string): string;
}

/** The roles that a document can use in `` `text`:role: ``. */
export class Roles {
  /** The default role, for `` `text` `` without one. */
  current: string;
  readonly initial: string;
  readonly #defined = new Map<string, Role>();
  readonly #termCounts = new Map<string, number>();

  constructor(initial: string) {
    this.initial = initial;
    this.current = initial;
  }

  get(name: string): Role | undefined {
    const key = name.toLowerCase();
    if (key === 'idx') return { render: (content) => this.#term(content) };
    return builtIn.get(key) ?? this.#defined.get(key);
  }

  /** A built-in role keeps its meaning, because Nim's manuals redefine them only for docutils. */
  define(name: string, role: Role): void {
    this.#defined.set(name.toLowerCase(), role);
  }

  #term({ text, locate }: Interpreted): Element {
    const id = anchorId(text);
    const count = (this.#termCounts.get(id) ?? 0) + 1;
    this.#termCounts.set(id, count);
    return anchored(element('span', {}, [text]), `${id}_${count}`, { span: locate(), term: true });
  }
}

export function tagRole(tagName: string): Role {
  return { render: ({ prose }) => element(tagName, {}, [prose()]) };
}

export const codeRole: Role = { render: ({ text }) => element('code', {}, [text]) };

export function languageRole(language: string): Role {
  return {
    render({ text, explicit }: Interpreted): Element {
      const node = element('code', {}, [text]);
      return explicit ? annotated(node, { code: { language } }) : node;
    },
    spell: (text) => language + text,
  };
}

function classRole(name: string, spell?: Role['spell']): Role {
  return { render: ({ text }) => element('code', { className: [name] }, [text]), spell };
}

/** A numbered document, or a place in one: `2822#section-3`. Anything else makes no link. */
function standardRole(series: string, addressOf: (number: string) => string): Role {
  return {
    render({ text, locate }: Interpreted): Element {
      const [, number, fragment = ''] = /^(\d+)(#\S+)?$/.exec(text) ?? [];
      if (!number) return element('span', {}, [`${series} ${text}`]);
      return link({ target: { kind: 'url', url: addressOf(number) + fragment }, span: locate() }, [
        `${series} ${number}`,
      ]);
    },
  };
}

/** Table rows for several names, each with the role that `make` gives it. */
function rows(names: string, make: (name: string) => Role): [string, Role][] {
  return names.split(' ').map((name) => [name, make(name)]);
}

const builtIn = new Map<string, Role>([
  ...rows('nim c java python yaml', languageRole),
  ['cpp', languageRole('c++')],
  ['csharp', languageRole('c#')],
  ['code', codeRole],
  // As the default role it stands for Nim's backticks, in which a backslash is code.
  ['literal', { render: ({ text, prose, explicit }) => element('code', {}, [explicit ? prose() : text]) }],
  ...rows('cmd console', (name) => classRole(name, (text) => name + text)),
  ...rows('option program tok', (name) => classRole(name, (text) => text + name)),
  ['math', { render: ({ text, locate }) => inlineFormula(text, locate()) }],
  ['emphasis', tagRole('em')],
  ['strong', tagRole('strong')],
  ...rows('sub subscript', () => tagRole('sub')),
  ...rows('sup superscript', () => tagRole('sup')),
  ...rows('t title title-reference', () => tagRole('cite')),
  ...rows('ab abbreviation ac acronym', () => tagRole('abbr')),
  ...rows('rfc rfc-reference', () => standardRole('RFC', (n) => `https://www.rfc-editor.org/rfc/rfc${n}`)),
  ...rows('pep pep-reference', () =>
    standardRole('PEP', (n) => `https://peps.python.org/pep-${n.padStart(4, '0')}/`),
  ),
]);
