/** Syntax that a generator would run. docmoor runs none of it, and says so. */
import type { Text } from 'hast';
import type { ReadContext } from '../../../model/readers.ts';
import { text } from '../../../model/tree.ts';
import { reportUnknownSyntax } from '../../shared/unknown-syntax.ts';
import type { Construct, Expansion, Inline } from './construct.ts';
import type { Found } from './found.ts';

const rawBlock = /\{%-? *raw *-?%\}(?<content>(?:(?!\{%-? *raw\b)[\s\S])*?)\{%-? *endraw *-?%\}/dg;
const jinjaValue = /(?<!\$)\{\{-? *(?<expression>[^{}\n]+?) *-?\}\}/dg;
const jinjaTag = /\{%-? *(?<name>[\w-]+)[^%]*%\}/dg;

/** MkDocs' macros. A value that the config gives is filled in. */
export const jinjaTemplates: Construct = ({ context, manual }) => {
  const unknown = (what: string, found: Found): Expansion => {
    reportUnknownSyntax(context, { what, span: found.span(), hint: 'Write out what it stands for.' });
    return [found.typed];
  };
  const fillIn = (found: Found): Expansion => {
    const { expression = '' } = found.groups;
    const [first = '', ...keys] = expression.split('.');
    const path = first === 'config' ? keys : first === 'extra' ? [first, ...keys] : ['extra', first, ...keys];
    const value = /^(["'])(.*)\1$/.exec(expression)?.[2] ?? manual?.config.text(...path);
    return value === undefined ? unknown("Jinja's `{{ … }}`", found) : [value];
  };
  return {
    expansions: [
      { pattern: rawBlock, read: (found) => [...found.excerpt('content').pieces] },
      { pattern: jinjaValue, read: fillIn },
      { pattern: jinjaTag, read: (found) => unknown("Jinja's `{% … %}`", found) },
    ],
  };
};

const interpolation = /\{\{[^{}]+\}\}/dy;

export const vueTemplates: Construct = ({ context }) => ({
  inlines: [{ pattern: interpolation, read: (found) => asTyped(found, "Vue's `{{ … }}`", context) }],
});

const lineStart = String.raw`(?<=^[ \t>]{0,99})`;
/** Each has a group `name`, which is the same for all directives of its kind. */
const directives = [
  /(?<name>\{\{ ?#[\w-]+)[^{}\n]*\}\}/, // mdBook's preprocessors
  /(?<name>\{\{[<%] ?[\w-]+)[^{}\n]*\}\}/, // Hugo
  /(?<name>\{%-? ?(?!end)[\w-]+)[^%\n]*%\}/, // Jinja, Liquid and Markdoc
  /(?<name>\{[!*])[^{}\n]*\w\.\w[^{}\n]*[!*]\}/, // MkDocs' plugins for includes
  /(?<name>--8<--|<<<)(?= +["'@.])/,
  /(?<name>::[a-z][\w-]*)(?=[[{].*[\]}][ \t]*$)/, // a directive without a body
].map(({ source }) => new RegExp(lineStart + source, 'dmy'));

/** A line that starts with another generator's directive, which no construct has taken. */
export const foreignDirectives: Construct = ({ context, manual }) => {
  const hint = manual
    ? undefined
    : 'If this manual was written for a generator that docmoor knows, set `flavour`.';
  const read = (found: Found): Inline | undefined => {
    const { start, end } = found.span('name');
    // An expansion has put it back as made-up text, and has said why.
    return start === end
      ? undefined
      : asTyped(found, `the directive \`${found.groups.name}\``, context, hint);
  };
  return { inlines: directives.map((pattern) => ({ pattern, read })) };
};

function asTyped(found: Found, what: string, context: ReadContext, hint?: string): Inline {
  const build = (): Text => {
    reportUnknownSyntax(context, { what, span: found.span(), hint });
    return text(found.typed);
  };
  return { build };
}
