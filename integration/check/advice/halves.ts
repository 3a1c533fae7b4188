/**
 * Tells quickly that no name is one slip away from a word, which spares trying its hundreds of variants.
 * A slip touches at most two letters, so it leaves nearly half of a word as it was, at one end or the other.
 */
export class Halves {
  readonly #halves = new Set<string>();

  constructor(names: Iterable<string>) {
    for (const name of names) {
      for (const length of [name.length - 1, name.length, name.length + 1]) {
        for (const half of halvesOf(name, length)) this.#halves.add(half);
      }
    }
  }

  mayBeNear(word: string): boolean {
    return halvesOf(word, word.length).some((half) => this.#halves.has(half));
  }
}

/** The ends that a word of the given length would share with a name. */
function halvesOf(name: string, length: number): string[] {
  const size = Math.max(0, Math.ceil(length / 2) - 1);
  return [`${length}<${name.slice(0, size)}`, `${length}>${name.slice(name.length - size)}`];
}
