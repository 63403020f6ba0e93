import { MAX_ITEMS } from "../../core/arguments.js";
import { refuse } from "../../core/refuse.js";
import { shuffleInPlace } from "../../core/shuffle.js";
import { hasMethod, isIterable, looksLikeSource } from "../../core/values.js";
import { spreadWithJitter } from "./jitter.js";
import { spread } from "./spread.js";

export interface EvenOptions {
  /**
   * Shuffles each source, and breaks ties at random. Your arrays are not changed, and the gaps stay
   * even. `true` uses `Math.random`; you can pass your own function that returns numbers in [0, 1).
   * @default false
   */
  shuffle?: boolean | (() => number) | undefined;
  /**
   * Varies the gaps between a source's items, and keeps their order. `true` uses `Math.random`; you
   * can pass your own function that returns numbers in [0, 1).
   * @default false
   */
  jitter?: boolean | (() => number) | undefined;
}

/** An object of arrays. `Object.groupBy` types its members as optional. */
type Groups<Keys extends PropertyKey> = object & { [Key in Keys]?: readonly unknown[] | undefined };

const MAX_SOURCES = 1_000_000;
const FORM = "as in mixEvenly([posts, ads])";

/** Its prototype is none, or the `Object.prototype` of some realm. */
const isPlainObject = (value: unknown): value is object =>
  Object(value) === value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

// The root's check of `shuffle` comes with those of its other options.
function checkRandom(name: string, value: unknown): void {
  if (typeof value !== "boolean" && typeof value !== "function") {
    refuse(name, "a boolean or function", value);
  }
}

function listOf(sources: unknown): Iterable<unknown> {
  if (isIterable(sources)) {
    // By its shape, since a Map of another realm, or of a store, would read as its pairs.
    const isMap = hasMethod(sources, "get") && hasMethod(sources, "has");
    return isMap ? (sources as Map<unknown, unknown>).values() : sources;
  }
  if (!isPlainObject(sources) || looksLikeSource(sources)) {
    refuse("sources", `an iterable or a plain object, ${FORM}`, sources);
  }
  return Object.values(sources).filter((source) => source !== undefined);
}

/** Returns the distinct sources that have items, and how many that makes. */
function readSources(sources: unknown): [sources: unknown[][], total: number] {
  const distinct = new Set<unknown[]>();
  let count = 0;
  let total = 0;
  for (const source of listOf(sources)) {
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
 * It takes one list of sources, with no counts: any iterable of arrays, or a Map or plain object
 * of them. To set the pattern yourself, see `arrayMixer`.
 *
 * @example
 * mixEvenly([[1, 2, 3, 4], ["a"]]); // => [1, 2, "a", 3, 4]
 * mixEvenly(Object.groupBy(songs, (song) => song.artist), { shuffle: true, jitter: true });
 */
export function mixEvenly<Source extends readonly unknown[]>(
  sources: ReadonlyMap<unknown, Source>,
  options?: EvenOptions,
): Source[number][];
export function mixEvenly<Sources extends Groups<keyof Sources>>(
  sources: Sources,
  options?: EvenOptions,
): NonNullable<Sources[keyof Sources]>[number][];
export function mixEvenly<Source extends readonly unknown[]>(
  sources: Iterable<Source>,
  options?: EvenOptions,
): Source[number][];
export function mixEvenly(sources: unknown, options: EvenOptions = {}): unknown[] {
  if (typeof options !== "object" || !options || looksLikeSource(options)) {
    refuse("options", `an object, with the sources in one list ${FORM}`, options);
  }
  const { shuffle = false, jitter = false } = options;
  checkRandom("shuffle", shuffle);
  checkRandom("jitter", jitter);
  const [distinct, total] = readSources(sources);
  if (!total) return [];
  const lists = shuffle ? distinct.map((items) => shuffleInPlace([...items], shuffle)) : distinct;
  if (jitter) return spreadWithJitter(lists, total, jitter);
  if (!shuffle) return spread(lists, total);
  const ranks = new Uint32Array(total + lists.length).map((_, rank) => rank);
  return spread(lists, total, shuffleInPlace(ranks, shuffle));
}
