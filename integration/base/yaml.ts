import { type Document, visit } from 'yaml';

/** A document's value, with each number as the text that was typed: the title `1.10` must not become `1.1`. */
export function asTyped(document: Document): ReturnType<Document['toJS']> {
  visit(document, {
    Scalar(_key, node) {
      if (typeof node.value === 'number') node.value = node.source ?? String(node.value);
    },
  });
  return document.toJS();
}
