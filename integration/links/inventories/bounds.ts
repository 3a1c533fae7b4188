export interface Bounds {
  /** For one inventory, as fetched and again once unpacked. */
  bytes: number;
  /** For one inventory's requests, bodies included. */
  milliseconds: number;
  /** How long a cached copy is used without asking again. */
  freshMilliseconds: number;
}

export const usualBounds: Bounds = {
  bytes: 64 * 1024 * 1024,
  milliseconds: 15_000,
  freshMilliseconds: 24 * 60 * 60 * 1000,
};

export function tooLarge({ bytes }: Bounds): Error {
  return new Error(`it is larger than ${bytes / 2 ** 20} MiB`);
}
