import { refuse } from "../core/refuse.js";

/**
 * A repeatable stand-in for `Math.random`, for `shuffle` and `jitter`. The same seed gives the same
 * order in every runtime and release.
 *
 * The function gives new numbers with every call, so give each mix a fresh `seeded(...)`. Its
 * numbers can be predicted: it is not for secrets.
 *
 * @param seed A string or a finite number. `1` and `"1"` are different seeds.
 * @example
 * const shuffle = seeded("user-42");
 * mixFeed([2, posts], [1, ads], { until: posts, fill: "skip", shuffle }).slice();
 */
export function seeded(seed: string | number): () => number {
  if (typeof seed !== "string" && !Number.isFinite(seed)) {
    refuse("seed", "a string or a finite number", seed);
  }

  // Users store seeds, so every constant and step below is a format that must never change.
  // The generator is Chris Doty-Humphrey's sfc32, whose 32-bit arithmetic no engine can round.
  let first = 0;
  let second = 0;
  let third = 0;
  let counter = 0;
  const next = (): number => {
    counter = (counter + 1) | 0;
    const sum = (first + second + counter) | 0;
    first = second ^ (second >>> 9);
    second = (third + (third << 3)) | 0;
    third = (((third << 21) | (third >>> 11)) + sum) | 0;
    return sum >>> 0;
  };

  // Twelve steps spread each character over the whole state before the next one comes in.
  const text = `${typeof seed} ${seed}`;
  for (let index = 0; index < text.length; index++) {
    third ^= text.charCodeAt(index);
    for (let step = 0; step < 12; step++) next();
  }
  return () => next() / 2 ** 32;
}
