import type { Root } from 'hast';
import type { JsonFields } from '../../model/readers.ts';
import { type ApiSymbol, type Shape, signatureText } from '../../model/symbol.ts';
import { htmlOf } from '../../site/render/html.ts';
import { type ProseContext, renderProse } from '../../site/render/prose.ts';
import { summaryOf } from '../../site/render/summary.ts';
import type { Site } from '../../site/site.ts';
import type { EntryRecord, SignatureRecord } from './format.ts';
import { placeOf } from './place.ts';

export function entryOf(
  symbol: ApiSymbol,
  context: ProseContext & Pick<Site, 'history'>,
  own?: JsonFields,
): EntryRecord {
  const { name, kind, anchor, conditions, since, deprecated, shape } = symbol;
  const { page, history } = context;
  const { added, changed = [] } = history.marks.get(symbol) ?? {};
  // A routine's place is where its declaration starts, not where its name does.
  const span = shape?.parameters ? (symbol.extent ?? symbol.span) : symbol.span;
  return {
    ...(own?.ofSymbol(symbol) ?? { name, type: kind, code: signatureText(symbol) }),
    ...placeOf(span, page),
    signature: shape?.parameters && signatureOf(shape),
    description: descriptionOf(symbol.docs, context) || undefined,
    plainName: name,
    kind,
    anchor,
    summary: summaryOf(symbol.docs) || undefined,
    conditions,
    variants: symbol.variants?.map((variant) => ({
      conditions: variant.conditions,
      code: signatureText(variant),
    })),
    private: symbol.isPrivate,
    since,
    addedIn: added && (added.to ?? null),
    changedIn: changed.length > 0 ? changed.map(({ to }) => to ?? null) : undefined,
    deprecated,
    members: symbol.members?.map((member) => entryOf(member, context, own)),
  };
}

export function descriptionOf(tree: Root, context: ProseContext): string {
  return htmlOf(renderProse(tree, context));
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
