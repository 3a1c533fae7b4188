import type { Root } from 'hast';
import { type ApiSymbol, type Shape, signatureText } from '../../model/symbol.ts';
import { htmlOf } from '../../site/render/html.ts';
import { type ProseContext, renderProse } from '../../site/render/prose.ts';
import { summaryOf } from '../../site/render/summary.ts';
import type { EntryRecord, SignatureRecord } from './format.ts';
import { placeOf } from './place.ts';

export function entryOf(symbol: ApiSymbol, context: ProseContext): EntryRecord {
  const { name, kind, anchor, conditions, since, deprecated, shape } = symbol;
  const { page } = context;
  // For a routine `nim jsondoc` gives the place of the keyword.
  const span = shape?.parameters ? (symbol.extent ?? symbol.span) : symbol.span;
  return {
    ...(page.reader === 'nim' ? asJsondoc(symbol) : { name, type: kind, code: signatureText(symbol) }),
    ...placeOf(span, page),
    signature: shape?.parameters && signatureOf(shape),
    description: descriptionOf(symbol.docs, context) || undefined,
    plainName: name,
    kind,
    anchor,
    summary: summaryOf(symbol.docs) || undefined,
    conditions,
    since,
    deprecated,
    members: symbol.members?.map((member) => entryOf(member, context)),
  };
}

export function descriptionOf(tree: Root, context: ProseContext): string {
  return htmlOf(renderProse(tree, context));
}

/** The compiler's names for kinds, where they are not `sk` and the word. */
const symbolKinds = new Map([
  ['func', 'skProc'],
  ['enum value', 'skEnumField'],
]);

const entities = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
]);

/** `nim jsondoc` writes a name as HTML, with its backticks unless it is a setter's, and only a routine's keyword. */
function asJsondoc(symbol: ApiSymbol): Pick<EntryRecord, 'name' | 'type' | 'code'> {
  const { name, kind, signature, shape } = symbol;
  const isSetter = /^\p{L}.*=$/u.test(name);
  const written = isSetter ? name : (signature.find(({ style }) => style === 'name')?.text ?? name);
  const code = signatureText(symbol);
  return {
    name: written.replace(/[&<>"]/g, (character) => entities.get(character) ?? character),
    type: symbolKinds.get(kind) ?? `sk${kind.charAt(0).toUpperCase()}${kind.slice(1)}`,
    code: shape?.parameters ? code : code.replace(/^(type|const|let|var) /, ''),
  };
}

function signatureOf({ result, parameters = [], pragmas, generics, constraints }: Shape): SignatureRecord {
  const list = parameters.map(({ name, type = '', default: value }) => ({ name, type, default: value }));
  return {
    return: result,
    arguments: list.length > 0 ? list : undefined,
    pragmas,
    genericParams: generics?.map((name) => ({ name, types: constraints?.get(name) })),
  };
}
