/** Syntax that a generator would run. docmoor runs none of it, and says so. */
import type { Text } from 'hast';
import { text } from '../../../model/tree.ts';
import { reportUnknownSyntax, type UnknownSyntax } from '../../shared/unknown-syntax.ts';
import type { Construct, Expansion, Inline, Reading } from './construct.ts';
import type { Found } from './found.ts';
import { reportUnknown } from './unknown.ts';

const rawBlock = /\{%-? *raw *-?%\}(?<content>(?:(?!\{%-? *raw\b)[\s\S])*?)\{%-? *endraw *-?%\}/dg;
const jinjaValue = /(?<!\$)\{\{-? *(?<expression>[^{}\n]+?) *-?\}\}/dg;
const jinjaTag = /\{%-? *(?<name>[\w-]+)[^%]*%\}/dg;

/** MkDocs' macros. A value that the config gives is filled in. */
export const jinjaTemplates: Construct = ({ context, manual }) => {
  const unknown = (what: string, found: Found): Expansion => {
    reportUnknownSyntax(context, {
      what,
      span: found.span(),
      hint: 'Write out what it stands for.',
      leavesGap: true,
    });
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

/** In `<code v-pre>`, Vue too shows it as typed. */
const interpolation = /\{\{(?<! v-pre>[^<]{1,200})[^{}]+\}\}/dy;

export const vueTemplates: Construct = (reading) => ({
  inlines: [
    { pattern: interpolation, read: (found) => asTyped(found, reading, { what: "Vue's `{{ … }}`" }) },
  ],
});

const lineStart = String.raw`(?<=^[ \t>]{0,99})`;
/** Each has a group `name`, which is the same for all directives of its kind. */
const directives = [
  /(?<name>\{\{ ?#[\w-]+)[^{}\n]*\}\}/, // mdBook's preprocessors
  /(?<name>\{\{) *[a-z][\w.]* *\}\}(?=[ \t]*$)/, // a placeholder for a build script
  /(?<name>\{\{[<%] ?[\w-]+)[^{}\n]*\}\}/, // Hugo
  /(?<name>\{%-? ?(?!end)[\w-]+)[^%\n]*%\}/, // Jinja, Liquid and Markdoc
  /(?<name>\{[!*])[^{}\n]*\w\.\w[^{}\n]*[!*]\}/, // MkDocs' plugins for includes
  /(?<name>--8<--|<<<)(?= +["'@.])/,
  /(?<name>::[a-z][\w-]*)(?=[[{].*[\]}][ \t]*$)/, // a directive without a body
].map(({ source }) => new RegExp(lineStart + source, 'dmy'));

/** A line that starts with another generator's directive, which no construct has taken. */
export const foreignDirectives: Construct = (reading) => {
  const hint = reading.manual
    ? undefined
    : 'If this manual was written for a generator that docmoor knows, set `flavour`.';
  const read = (found: Found): Inline | undefined => {
    const { start, end } = found.span('name');
    // An empty span is a directive that an include or a template has already reported.
    return start === end
      ? undefined
      : asTyped(found, reading, { what: `the directive \`${found.groups.name}\``, hint, leavesGap: true });
  };
  return { inlines: directives.map((pattern) => ({ pattern, read })) };
};

function asTyped(found: Found, reading: Reading, unknown: Omit<UnknownSyntax, 'span'>): Inline {
  const build = (): Text => {
    reportUnknown(reading, { ...unknown, span: found.span() });
    return text(found.typed);
  };
  return { build };
}
