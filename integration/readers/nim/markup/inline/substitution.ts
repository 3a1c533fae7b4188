import { limits } from '../../../../model/limits.ts';
import type { Child } from '../../../../model/tree.ts';
import { nameReference } from '../definitions/links.ts';
import type { Substitution } from '../definitions/substitutions.ts';
import type { Phrase } from '../passage.ts';
import { spanOfPhrase } from '../passage.ts';
import { endsWord, isWordCharacter, startsWord } from './boundaries.ts';
import type { InlineParser, Piece } from './parser.ts';

/** `|name|`, or `|name|_`, which is also a reference to that name. */
export function substitution(parser: InlineParser, at: number): Piece | undefined {
  const { text, document, surroundings } = parser;
  const found = isWordCharacter(text[at - 1])
    ? null
    : parser.match(/\|([^\s|](?:[^|]*[^\s|])?)\|(_{0,2})/y, at);
  if (!found) return undefined;
  const [written, key = '', underscores] = found;
  const end = at + written.length;
  if (isWordCharacter(text[end])) return undefined;

  const name = parser.slice(at + 1, at + 1 + key.length);
  const isLink = Boolean(underscores) && !surroundings.inLink;
  const definition = document.substitutions.get(key);
  const content = definition ? expand(parser, definition, name, isLink) : document.attribute(key);
  if (content === undefined) {
    if (!definition && startsWord(text, at) && endsWord(text, end)) reportUndefined(parser, name);
    return undefined;
  }
  const nodes = typeof content === 'string' ? [content] : content;
  if (!isLink) return { start: at, end, nodes, spelling: key };
  const reference =
    (underscores === '__' ? document.links.takeAnonymous() : undefined) ?? nameReference(name);
  return { start: at, end, nodes: [document.links.link(reference, nodes)], spelling: key };
}

/** `$name`, if the source's attributes have that name. */
export function variable(parser: InlineParser, at: number): Piece | undefined {
  const [written = '', name = ''] = parser.match(/\$([A-Za-z]\w*)/y, at) ?? [];
  const value = name && parser.document.attribute(name);
  return value ? { start: at, end: at + written.length, nodes: [value] } : undefined;
}

function expand(
  parser: InlineParser,
  definition: Substitution,
  name: Phrase,
  isLink: boolean,
): Child[] | undefined {
  const { document, surroundings } = parser;
  const { expanding = [] } = surroundings;
  const isAffordable = document.substitutions.afford(definition);
  if (!isAffordable || expanding.length >= limits.nesting) {
    const message = isAffordable
      ? `Substitutions are nested more than ${limits.nesting} deep.`
      : `Substitutions add over ${limits.expansion / 2 ** 20} MiB to the page.`;
    document.reportLimit(spanOfPhrase(name), message, 'Use fewer of them.');
    return undefined;
  }
  if (expanding.includes(definition)) {
    document.warn(
      spanOfPhrase(name),
      `The substitution |${name.text}| contains itself.`,
      'Break the circle.',
    );
    return undefined;
  }
  if (typeof definition === 'function') return definition();
  return parser.nested(definition, {
    expanding: [...expanding, definition],
    inLink: surroundings.inLink || isLink,
  });
}

/** Bars around a letter or a formula, as in `|x|`, `|y_true|` and `|a - b|`, are mathematics. */
function reportUndefined({ document }: InlineParser, name: Phrase): void {
  if (!/^[A-Za-z][A-Za-z\d-]{2,}(?: \w+)*$/.test(name.text)) return;
  const hint = `Add ".. |${name.text}| replace:: text", or set it in the source's \`attributes\`.`;
  document.warn(
    spanOfPhrase(name),
    `The substitution |${name.text}| is not defined.`,
    hint,
    'missing-attribute',
  );
}
