import type { PackedWords } from '#integration/site/search/format';
import type { Item, Overload } from '../catalog.ts';
import type { Matcher } from './matcher.ts';
import type { Passage } from './passages.ts';
import { passageProminence, symbolProminence } from './prominence.ts';
import { type Fields, fieldsOf } from './relevance.ts';
import { type Word, wordsIn } from './words.ts';

/** What may answer a question: a module, one overload of a symbol, or a section. */
export type Subject =
  | { symbol: { item: Item; overload: Overload; summary: string }; passage?: undefined }
  | { symbol?: undefined; passage: Passage };

export interface Topic {
  subject: Subject;
  href: string;
  /** A symbol's is its first sentence, until Pagefind has found its whole comment. */
  text: string;
  fields: Fields;
  prominence: number;
}

/** This many words stand for a section's first sentence. */
const openingWords = 20;
/** The browser gets a turn after this many, so that typing is not held up. */
const itemsPerTask = 500;

/** The topics of the symbol index, by their addresses and by their words. */
export class SymbolTopics {
  readonly byHref = new Map<string, Topic>();
  readonly #byWord = new Map<Word, Topic[]>();

  static async of(items: readonly Item[], summaries: PackedWords['summaries']): Promise<SymbolTopics> {
    const topics = new SymbolTopics();
    const documented = summaries.map(documentedPart);
    for (const [done, item] of items.entries()) {
      if (done % itemsPerTask === itemsPerTask - 1) await new Promise((resume) => setTimeout(resume));
      const [module, group] = item.place;
      const texts = group === undefined ? [item.module.summary] : (summaries[module]?.[group] ?? []);
      const prominence = symbolProminence(item, texts.some(Boolean), documented[module] ?? 0);
      for (const [count, overload] of item.overloads.entries()) {
        const text = texts[count] ?? '';
        const fields = symbolFields(item, overload, text);
        topics.#add({
          subject: { symbol: { item, overload, summary: text } },
          href: overload.href,
          text,
          fields,
          prominence,
        });
      }
    }
    return topics;
  }

  /** Those that have a word which may match. */
  candidates(matcher: Matcher): Set<Topic> {
    return new Set([...this.#byWord].flatMap(([word, topics]) => (matcher.knows(word) ? topics : [])));
  }

  #add(topic: Topic): void {
    const { title, summary, signature } = topic.fields;
    this.byHref.set(topic.href, topic);
    for (const word of [...title, ...summary, ...signature]) {
      const topics = this.#byWord.get(word);
      if (topics) topics.push(topic);
      else this.#byWord.set(word, [topic]);
    }
  }
}

/** The part of a module's symbols that have a comment. */
function documentedPart(summaries: string[][]): number {
  return summaries.filter((overloads) => overloads.some(Boolean)).length / Math.max(1, summaries.length);
}

function symbolFields(
  { name, isPage, module, via, parents }: Item,
  { signature }: Overload,
  summary: string,
): Fields {
  if (isPage) return fieldsOf({ title: name, summary });
  return fieldsOf({
    // An operator's name has no words, so its first sentence has to name it.
    title: /\p{L}/u.test(name) ? name : summary,
    summary,
    signature: signature.slice(signature.indexOf(name) + name.length),
    context: [(via[0] ?? module).name, ...parents].join(' '),
  });
}

/** A symbol's comment makes a fuller topic of that symbol. */
export function passageTopic(passage: Passage, symbols: SymbolTopics): Topic {
  const { href, heading, page, above, text } = passage;
  const known = symbols.byHref.get(href);
  const words = wordsIn(text);
  const summary = known?.text ? known.fields.summary : words.slice(0, openingWords);
  const { fields, ...rest } = known ?? {
    subject: { passage },
    // The top of a page is its own context, or each of its sections would outdo it.
    fields: fieldsOf({ title: heading, context: [page || heading, ...above].join(' ') }),
    prominence: passageProminence(passage),
  };
  return { ...rest, href, text, fields: { ...fields, summary, body: words } };
}
