import type { JsonFields } from '../../../model/readers.ts';
import { type ApiSymbol, signatureText } from '../../../model/symbol.ts';

/** Lets a program that reads the files of `nim jsondoc` read docmoor's JSON export too. */
export const jsondocFields: JsonFields = {
  ofPage: (page) => ({ nimble: page.package?.name ?? 'unknown' }),
  ofSymbol: asJsondoc,
};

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

/** `nim jsondoc` escapes a name for HTML and keeps its backticks, but for a setter's. Its `code` drops `type`, `const` and the like. */
function asJsondoc(symbol: ApiSymbol): ReturnType<JsonFields['ofSymbol']> {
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
