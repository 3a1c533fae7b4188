import type { PackedWords } from '#integration/site/search/format';
import { termsOf } from './densest.ts';
import { directionFit } from './direction.ts';
import { excerptOf, marked, type Stretch } from './excerpt.ts';
import { isWhole, Matcher } from './matcher.ts';
import { passagesOf } from './passages.ts';
import type { ProseFinds } from './prose.ts';
import { readQuestion, type Term } from './question.ts';
import { allOf, type Matches, matchesOf, rarity, relevance } from './relevance.ts';
import { passageTopic, type Subject, type SymbolTopics, type Topic } from './topics.ts';
import { isVague } from './words.ts';

export type Answer = Subject & {
  title: Stretch[];
  excerpt: Stretch[];
  /** It has only parts of the question's words. */
  isGuess: boolean;
};

interface Found {
  topic: Topic;
  matches: Matches;
}

const recordsPerBatch = 20;
const answersPerBatch = 20;
/** What scores less than this part of the best answer is left out. */
const weakest = 0.1;
/** In a manual of one subject even a common word tells something, so each starts with this much. */
const leastRarity = 1.8;
/** What is left of the weight of a word such as "get". */
const vagueWord = 0.6;

/** Answers one query by its words, with symbols and passages in one order. */
export class WordSearch {
  readonly terms: Term[];
  readonly #matcher: Matcher;

  constructor(query: string, { synonyms, language }: PackedWords) {
    this.terms = readQuestion(query, synonyms);
    this.#matcher = new Matcher(this.terms, language);
  }

  /** In batches, best first. More prose is fetched for each. A symbol comes once for each overload that fits. */
  async *answers(
    symbols: SymbolTopics,
    prose: ProseFinds | undefined,
    isWanted: (subject: Subject) => boolean,
  ): AsyncGenerator<Answer[], void> {
    const fitting = this.#found(symbols.candidates(this.#matcher));
    const shares = this.#shares(fitting, symbols.byHref.size, prose);
    const waiting = new Map<string, Found & { score: number }>();
    const rank = (found: Found[]): void => {
      for (const { topic, matches } of found) {
        const direction = directionFit(topic, matches.title, this.terms, this.#matcher);
        const score = topic.prominence * relevance(topic.fields, matches, shares) * direction;
        if (isWanted(topic.subject)) waiting.set(topic.href, { topic, matches, score });
      }
    };
    rank(fitting);

    const records = [...(prose?.records ?? [])];
    let best = 0;
    while (true) {
      const fetched = await Promise.all(records.splice(0, recordsPerBatch).map(({ data }) => data()));
      rank(this.#found(fetched.flatMap(passagesOf).map((passage) => passageTopic(passage, symbols))));
      const sorted = [...waiting.values()].sort((a, b) => b.score - a.score);
      best = Math.max(best, sorted[0]?.score ?? 0);
      const batch = sorted.slice(0, answersPerBatch).filter(({ score }) => score >= weakest * best);
      // Any records that are left promise less still.
      if (batch.length === 0) return;
      for (const { topic } of batch) waiting.delete(topic.href);
      yield batch.map((found) => this.#answerOf(found));
    }
  }

  #found(topics: Iterable<Topic>): Found[] {
    return (
      Array.from(topics, (topic) => ({ topic, matches: matchesOf(topic.fields, this.#matcher) }))
        // That a page's title fits says nothing for one section of it.
        .filter(({ matches }) => allOf(matches).length > matches.context.length)
    );
  }

  /** A term's share of the question grows with how rare it is, among symbols and in prose. */
  #shares(symbols: Found[], symbolCount: number, prose: ProseFinds | undefined): number[] {
    const termsOfEach = symbols.map(({ matches }) => termsOf(allOf(matches).filter(isWhole)));
    const weights = this.terms.map(({ word }, term) => {
      const having = termsOfEach.filter((terms) => terms.has(term)).length;
      const weight = leastRarity + rarity(having, symbolCount) / 3 + (prose?.rarities[term] ?? 0);
      return isVague(word) ? vagueWord * weight : weight;
    });
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return weights.map((weight) => weight / total);
  }

  #answerOf({ topic: { subject, text }, matches }: Found): Answer {
    const { symbol, passage } = subject;
    const title = symbol ? symbol.item.name : passage.heading;
    // A symbol's first sentence says most, unless a word of the question is only further on.
    const inHead = termsOf(allOf({ ...matches, body: [] }));
    const isSummed = symbol?.summary && matches.body.every(({ term }) => inHead.has(term));
    return {
      ...subject,
      title: marked(title, this.#matcher, true),
      excerpt: excerptOf(isSummed ? symbol.summary : text, this.#matcher, matches.title),
      isGuess: !allOf(matches).some(isWhole),
    };
  }
}
