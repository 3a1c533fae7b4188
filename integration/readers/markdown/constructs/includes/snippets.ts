/**
 * PyMdown Extensions' snippets:
 *
 *     --8<-- "a.md"     --8<-- "a.py:4:6"     --8<-- "a.py:section"
 *
 *     --8<--
 *     a.md
 *     b.md
 *     --8<--
 */
import { basename, resolve } from 'node:path';
import type { Excerpt } from '../../../../model/excerpt.ts';
import type { Span } from '../../../../model/source-file.ts';
import { reportUnknownSyntax } from '../../../shared/unknown-syntax.ts';
import type { Construct, Expansion, Reading } from '../construct.ts';
import type { Found } from '../found.ts';
import { includeAt, type Selection } from './include.ts';
import { dedented, inTurn, lineRange, numberIn, region } from './selections.ts';

const scissors = '-+8<-+';
// With a space at the end of its line, a directive is only shown.
const single = new RegExp(
  String.raw`^(?<indentation>[ \t]*)${scissors}[ \t]+(?<quote>["'])(?<targets>.+)\k<quote>$`,
  'dgm',
);
const several = new RegExp(
  String.raw`^(?<indentation>[ \t]*)${scissors}\n(?<targets>(?:.*\n)*?)[ \t]*${scissors}$`,
  'dgm',
);
/** A `;` before `--8<--` escapes it, so that it is shown as text. */
const escaped = new RegExp(String.raw`;(?=;*${scissors}(?:[ \t]*$|[ \t]+["'[]))(?<!;;)`, 'dgm');
const sectionMark = (side: string): string =>
  String.raw`(?<![;-])${scissors}[ \t]+\[ *${side} *: *([\w-]+) *\]`;
const sections = { start: new RegExp(sectionMark('start')), end: new RegExp(sectionMark('end')) };
const markLine = new RegExp(String.raw`^.*${sectionMark('(?:start|end)')}.*\n?`, 'dgm');
const pageEnd = /$/dg;

export const snippets: Construct = (reading) => ({
  expansions: [
    { pattern: single, read: (found) => expand(found, reading) },
    { pattern: several, read: (found) => expand(found, reading) },
    { pattern: escaped, read: () => [] },
    { pattern: markLine, read: () => [] },
    {
      pattern: pageEnd,
      read: (found) => (found.subject.chain?.length ? undefined : appended(found, reading)),
    },
  ],
});

function expand(found: Found, reading: Reading): Expansion {
  const { indentation = '' } = found.groups;
  const targets = found.excerpt('targets');
  return [...targets.text.matchAll(/^[ \t]*([^\s;](?:.*\S)?)/dgm)].flatMap((match, index): Expansion => {
    const from = targets.spanOf(...(match.indices?.[1] ?? [0, 0]));
    const text = snippet(match[1] ?? '', from, found, reading);
    const shown = text ? [text] : [`${indentation}--8<-- "`, from, '"'];
    return index > 0 ? ['\n\n', ...shown] : shown;
  });
}

/** The config may name files, such as a list of abbreviations, that every page ends with. */
function appended(found: Found, reading: Reading): Expansion {
  return optionsOf('auto_append', reading).flatMap((name) => [
    '\n\n',
    snippet(name, found.span(), found, reading) ?? '',
  ]);
}

function snippet(target: string, from: Span, found: Found, reading: Reading): Excerpt | undefined {
  const { context } = reading;
  if (/^https?:/.test(target)) {
    const hint = 'Copy the file into the project.';
    reportUnknownSyntax(context, {
      what: 'snippets from other sites',
      span: from,
      outcome: 'they are not included',
      hint,
      leavesGap: true,
    });
    return undefined;
  }
  const [, name = '', part] = /^([^:]*)(?::(.*))?$/.exec(target) ?? [];
  const isDedented = optionsOf('dedent_subsections', reading).includes('true');
  const select = part ? inTurn(selectionOf(part), isDedented ? dedented() : undefined) : undefined;
  const include = { path: pathOf(name, reading), select, indentation: found.groups.indentation };
  return includeAt(from, found.subject.chain ?? [], context, include);
}

function selectionOf(part: string): Selection {
  if (!/^[\d:,-]+$/.test(part)) return region(part, sections);
  const ranges = part.split(',').map((range) => lineRange(...range.split(':', 2).map(numberIn)));
  return (lines) => {
    const chosen = ranges.map((select) => select(lines));
    return chosen.find((each) => typeof each === 'string') ?? (chosen as Span[][]).flat();
  };
}

/** Each `base_path` is a folder to look in, or a single file. */
function pathOf(name: string, reading: Reading): string {
  const { context, manual } = reading;
  const top = manual?.config.folder ?? context.root;
  const paths = [...optionsOf('base_path', reading), '.', manual?.root ?? '.'].map((base) =>
    basename(base) === name ? resolve(top, base) : resolve(top, base, name),
  );
  return paths.find((path) => context.isFile(path)) ?? paths[0] ?? name;
}

/** An option that may be a list or a single value. */
function optionsOf(name: string, { manual }: Reading): string[] {
  const { value } = manual?.config.at('markdown_extensions').find('pymdownx.snippets')?.at(name) ?? {};
  return [value ?? []].flat().map(String);
}
