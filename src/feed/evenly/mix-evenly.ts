import { MAX_ITEMS } from "../../core/arguments.js";
import { refuse } from "../../core/refuse.js";
import { shuffleInPlace } from "../../core/shuffle.js";
import { hasMethod, isIterable, looksLikeSource } from "../../core/values.js";
import { spread } from "./spread.js";

export interface EvenOptions {
  /**
   * Shuffles each source, leaving your arrays as they are, and settles ties at random. `true` draws
   * from `Math.random`; a function that returns numbers in [0, 1) takes its place.
   * @default false
   */
  shuffle?: boolean | (() => number) | undefined;
}

const MAX_SOURCES = 1_000_000;
const FORM = "as in mixEvenly([posts, ads])";

/** Returns the distinct sources that have items, and how many that makes. */
function readSources(sources: unknown): [sources: unknown[][], total: number] {
  if (!isIterable(sources)) refuse("sources", `an iterable, ${FORM}`, sources);
  // By its shape, since a Map of another realm, or of a store, would read as its pairs.
  const isMap = hasMethod(sources, "get") && hasMethod(sources, "has");
  const distinct = new Set<unknown[]>();
  let count = 0;
  let total = 0;
  for (const source of isMap ? (sources as Map<unknown, unknown>).values() : sources) {
    if (!Array.isArray(source)) refuse(`source ${count}`, `an array, ${FORM}`, source);
    if (++count > MAX_SOURCES) refuse("sources", `at most ${MAX_SOURCES}`, count, RangeError);
    if (!source.length || distinct.has(source)) continue;
    distinct.add(source);
    total += source.length;
    if (total > MAX_ITEMS) refuse("items", `at most ${MAX_ITEMS}`, total, RangeError);
  }
  return [[...distinct], total];
}

/**
 * Spreads arrays of any lengths evenly through a new one. Every item appears once, in its source's
 * order, and two neighbours come from one source only when that cannot be avoided.
 *
 * It takes one list of sources, with no counts: any iterable of arrays, or a Map of them. To set
 * the pattern yourself, see `arrayMixer`.
 *
 * @example
 * mixEvenly([[1, 2, 3, 4], ["a"]]); // => [1, 2, "a", 3, 4]
 * mixEvenly(Map.groupBy(songs, (song) => song.artist), { shuffle: true });
 */
export function mixEvenly<Source extends readonly unknown[]>(
  sources: ReadonlyMap<unknown, Source>,
  options?: EvenOptions,
): Source[number][];
export function mixEvenly<Source extends readonly unknown[]>(
  sources: Iterable<Source>,
  options?: EvenOptions,
): Source[number][];
export function mixEvenly(sources: unknown, options: EvenOptions = {}): unknown[] {
  if (typeof options !== "object" || !options || looksLikeSource(options)) {
    refuse("options", `an object, with the sources in one list ${FORM}`, options);
  }
  const { shuffle = false } = options;
  // The root's check of this comes with those of its other options.
  if (typeof shuffle !== "boolean" && typeof shuffle !== "function") {
    refuse("shuffle", "a boolean or function", shuffle);
  }
  const [distinct, total] = readSources(sources);
  if (!total) return [];
  if (!shuffle) return spread(distinct, total);
  const shuffled = distinct.map((items) => shuffleInPlace([...items], shuffle));
  const ranks = new Uint32Array(total + distinct.length).map((_, rank) => rank);
  return spread(shuffled, total, shuffleInPlace(ranks, shuffle));
}
