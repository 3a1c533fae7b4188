import type { Code } from 'mdast';
import type { Handlers } from 'mdast-util-to-hast';
import { Excerpt } from '../../model/excerpt.ts';
import { type CodeInfo, codeBlock } from '../../model/tree.ts';
import { linesOf, rangeOf } from './positions.ts';

export function codeHandlers(source: Excerpt): Handlers {
  return { code: (_state, node: Code) => codeBlock(node.value, describe(node, source)) };
}

function describe(node: Code, source: Excerpt): CodeInfo {
  const info = `${node.lang ?? ''} ${node.meta ?? ''}`;
  // Other tools attach their own settings to the language: `rust,ignore`, `js{2}`, `{.python}`.
  const [first = '', language] = /^\{?\.?([\w#+.-]+)(?![\w#+.=-])/.exec(info) ?? [];
  const settings = settingsIn(info.slice(first.length));
  const code: CodeInfo = { language: language?.toLowerCase(), title: settings.get('title') || undefined };
  if (settings.has('number-lines'))
    code.firstLine = Number.parseInt(settings.get('number-lines') ?? '', 10) || 1;
  if (settings.has('test')) {
    const [start, end] = rangeOf(node);
    const firstLine = source.text.indexOf('\n', start) + 1 || end;
    code.example = {
      kind: 'block',
      code: new Excerpt(source.file, linesOf(source, node.value, [Math.min(firstLine, end), end])),
      command: settings.get('test') || undefined,
      status: Number.parseInt(settings.get('status') ?? '', 10) || undefined,
    };
  }
  return code;
}

/** Reads `test title="A title" status = 1`. A name with no value maps to the empty string. */
function settingsIn(text: string): Map<string, string> {
  const matches = text.matchAll(/([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?|"[^"]*"/g);
  return new Map(
    [...matches].map(([, name = '', double, single, bare]) => [name, double ?? single ?? bare ?? '']),
  );
}
