import type { ReadContext } from '../../../model/readers.ts';
import type { SourceFile } from '../../../model/source-file.ts';
import type { Report } from '../syntax/tokens.ts';
import type { ModuleContents } from './contents.ts';
import type { OtherModules } from './other-modules.ts';
import { SearchPaths } from './search-paths.ts';
import { walk } from './walker.ts';

/** Walks a module with its includes, and with the templates that it imports. */
export function contentsOf(file: SourceFile, others: OtherModules, context: ReadContext): ModuleContents {
  const searchPaths = new SearchPaths(file.path, context);
  const contents = walk(file, {
    report: capped((finding) => context.report(finding)),
    locate: ({ name, span }) => searchPaths.find(name, span.file.path),
    include({ name, span: from }, chain) {
      const path = searchPaths.find(name, from.file.path) ?? searchPaths.expectedAt(name, from.file.path);
      return path ? context.include(path, { from, chain }) : undefined;
    },
    templatesFor: (callee, imports) => others.templatesFor(callee, imports),
    truthOf: (key, imports) => others.truthOf(key, imports),
  });
  const path = searchPaths.find('std/system', file.path);
  const system = { name: 'system', alias: 'system', path, implicit: true, span: file.span(0) };
  if (path !== file.path) contents.imports.push({ ...system, branches: [], position: 0 });
  return contents;
}

const mostFindings = 100;

/** A file that is not Nim at all would otherwise get a finding for every line. */
function capped(report: Report): Report {
  let count = 0;
  return (finding) => {
    if (++count <= mostFindings) report(finding);
    else if (count === mostFindings + 1) {
      const message = `The module has more than ${mostFindings} findings, so the rest are not listed.`;
      report({ code: 'limit-exceeded', message, hint: 'Fix the first, or exclude it.', span: finding.span });
    }
  };
}
