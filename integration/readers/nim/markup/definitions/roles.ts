import type { Element } from 'hast';
import type { Span } from '../../../../model/source-file.ts';
import { anchored, annotated, element, link } from '../../../../model/tree.ts';
import { anchorId } from '../anchor-id.ts';

export interface Interpreted {
  text: string;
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
    return builtIn(key) ?? this.#defined.get(key);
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
  return { render: ({ text }) => element(tagName, {}, [text]) };
}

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

function standardRole(series: string, addressOf: (number: string) => string): Role {
  return {
    render: ({ text, locate }) =>
      link({ target: { kind: 'url', url: addressOf(encodeURIComponent(text)) }, span: locate() }, [
        `${series} ${text}`,
      ]),
  };
}

function builtIn(name: string): Role | undefined {
  switch (name) {
    case 'nim':
    case 'c':
    case 'java':
    case 'python':
    case 'yaml':
      return languageRole(name);
    case 'cpp':
      return languageRole('c++');
    case 'csharp':
      return languageRole('c#');
    case 'literal':
    case 'code':
      return tagRole('code');
    case 'cmd':
    case 'console':
      return classRole(name, (text) => name + text);
    case 'option':
    case 'program':
    case 'tok':
      return classRole(name, (text) => text + name);
    case 'math':
      return classRole(name);
    case 'emphasis':
      return tagRole('em');
    case 'strong':
      return tagRole('strong');
    case 'sub':
    case 'subscript':
      return tagRole('sub');
    case 'sup':
    case 'superscript':
      return tagRole('sup');
    case 't':
    case 'title':
    case 'title-reference':
      return tagRole('cite');
    case 'ab':
    case 'abbreviation':
    case 'ac':
    case 'acronym':
      return tagRole('abbr');
    case 'rfc':
    case 'rfc-reference':
      return standardRole('RFC', (number) => `https://www.rfc-editor.org/rfc/rfc${number}`);
    case 'pep':
    case 'pep-reference':
      return standardRole('PEP', (number) => `https://peps.python.org/pep-${number.padStart(4, '0')}/`);
    default:
      return undefined;
  }
}
