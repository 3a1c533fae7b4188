import type { Handlers } from 'mdast-util-to-hast';
import type { ReadContext } from '../../../model/readers.ts';
import { manualOf } from '../flavours/manual.ts';
import { type ConstructName, catalogue, githubs, inComments, unmistakable } from './catalogue.ts';
import type { Block, Expansion, Inline, Layout, Reading, Respelling, Rule, Rules } from './construct.ts';

/** The rules of all constructs that are on for one text. */
export interface Constructs {
  reading: Reading;
  rules: Rules[];
  expansions: Rule<Expansion>[];
  layout: Layout;
  blocks: Rule<Block | Respelling>[];
  inlines: Rule<Inline | Respelling>[];
  handlers: Handlers;
}

export function constructsOfPage(context: ReadContext, { isMdx = false } = {}): Constructs {
  const manual = manualOf(context);
  const own = manual ? manual.flavour.constructs(manual.config) : githubs;
  const borrowed: ConstructName[] = manual && !own.includes('mdbook-includes') ? ['borrowed-includes'] : [];
  const ofMdx: ConstructName[] = isMdx ? ['components'] : [];
  return gather([...unmistakable, ...own, ...borrowed, ...ofMdx], { context, manual, isMdx });
}

export function constructsOfComment(context: ReadContext): Constructs {
  return gather(inComments, { context });
}

function gather(names: readonly ConstructName[], reading: Reading): Constructs {
  const wanted = new Set<string>(names);
  const rules = Object.entries(catalogue).flatMap(([name, make]) => (wanted.has(name) ? make(reading) : []));
  return {
    reading,
    rules,
    expansions: rules.flatMap(({ expansions = [] }) => expansions),
    layout: Object.assign({ isMdx: reading.isMdx }, ...rules.map(({ layout }) => layout)),
    blocks: rules.flatMap(({ blocks = [] }) => blocks),
    inlines: rules.flatMap(({ inlines = [] }) => inlines),
    handlers: Object.assign({}, ...rules.map(({ handlers }) => handlers)),
  };
}
