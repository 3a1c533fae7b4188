/** Something that reading can ask of the project, and what it is asked about. */
export type Question =
  | [ask: 'text' | 'kind' | 'names' | 'realPath' | 'ignored' | 'compiled', path: string]
  | [ask: 'clock']
  | [ask: 'outline', path: string, language: string]
  | [ask: 'siblings', ...extensions: string[]]
  | [ask: 'vote', markup: string, folder: string, extension: string];

type Answered = [question: Question, answer: string];

/**
 * The questions that a reading asked, each with its answer in short. While every answer is the same,
 * reading again would give the same page, so nobody has to say what has changed.
 *
 * It is JSON text. So the copies that pages have of shared work's dependencies are still equal after a
 * trip to the disk, and are confirmed only once.
 */
export type Dependencies = string;

/** Gathers dependencies while something is read. */
export class Ledger {
  readonly #answered = new Map<string, Answered>();
  #text: Dependencies | undefined;

  add(question: Question, answer: string): void {
    const key = question.join('\0');
    if (this.#answered.has(key)) return;
    this.#answered.set(key, [question, answer]);
    this.#text = undefined;
  }

  dependencies(): Dependencies {
    this.#text ??= JSON.stringify([...this.#answered.values()]);
    return this.#text;
  }
}

export function answersIn(dependencies: Dependencies): Answered[] {
  return JSON.parse(dependencies);
}

/** The files whose text or outline a reading asked for, found or not, and those that it found to be there. */
export function filesAskedFor(dependencies: Dependencies): string[] {
  return answersIn(dependencies).flatMap(([[ask, path = ''], answer]) =>
    ask === 'text' || ask === 'outline' || (ask === 'kind' && answer === 'file') ? path : [],
  );
}

export function askedTheTime(dependencies: Dependencies): boolean {
  return answersIn(dependencies).some(([[ask]]) => ask === 'clock');
}

/** A digest of each text that a reading asked for. */
export function textsAskedFor(dependencies: Dependencies): string[] {
  return answersIn(dependencies).flatMap(([[ask], answer]) => (ask === 'text' ? answer : []));
}
