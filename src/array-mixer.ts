import { checkEntry, checkOptions, MAX_ITEMS, takeOptions } from "./check.js";
import { emitOnce, emitRepeating, type Source, type Turn } from "./emit.js";
import { refuse } from "./refuse.js";
import { shuffleInPlace } from "./shuffle.js";
import type { ItemOf, MixEntry, MixerOptions } from "./types.js";

export type { FillStrategy, MixEntry, MixerOptions } from "./types.js";

/**
 * Interleaves arrays into a new one. Round after round, each `[count, items]` entry emits its next
 * `count` items.
 *
 * By default a source that runs out starts again, and the result is as long as its sources
 * together, so items can be repeated or left out. `{ fill: "skip" }` keeps each exactly once.
 *
 * @example
 * arrayMixer([2, [1, 2, 3, 4]], [1, [8, 9]]); // => [1, 2, 8, 3, 4, 9]
 */
export function arrayMixer<T>(...entries: MixEntry<T>[]): T[];
/** Interleaves arrays into a new one, with options after the `[count, items]` entries. */
export function arrayMixer<T>(
  ...args: [...entries: MixEntry<T>[], options: MixerOptions | undefined]
): T[];
/** Interleaves arrays of different types into a new array of their union. */
export function arrayMixer<Entries extends readonly MixEntry<unknown>[]>(
  ...entries: Entries
): ItemOf<Entries>[];
/** Interleaves arrays of different types into a new array of their union, with options. */
export function arrayMixer<Entries extends readonly MixEntry<unknown>[]>(
  ...args: [...entries: Entries, options: MixerOptions | undefined]
): ItemOf<Entries>[];
export function arrayMixer(...args: unknown[]): unknown[] {
  const options = takeOptions(args);
  const sources = new Map<unknown, Source>();
  const turns: Turn[] = [];
  let total = 0;
  let roundLength = 0;

  args.forEach((entry, index) => {
    const [count, items] = checkEntry(entry, index);
    if (!Array.isArray(items)) refuse(`entry ${index} items`, "an array", items);
    if (!items.length) return;
    let source = sources.get(items);
    if (!source) {
      source = { items, cursor: 0, share: 0 };
      sources.set(items, source);
      total += items.length;
    }
    source.share += count;
    roundLength += count;
    turns.push({ count, source });
  });

  const { limit = total, fill = "repeat", shuffle = false, until } = options;
  checkOptions(limit, fill, shuffle);
  if (until !== undefined) refuse("until", "passed to mixFeed", until);
  const length = total && fill === "repeat" ? limit : Math.min(limit, total);
  if (length > MAX_ITEMS) refuse("limit", `at most ${MAX_ITEMS}`, limit, RangeError);

  if (shuffle) {
    sources.forEach((source) => {
      source.items = shuffleInPlace([...source.items], shuffle);
    });
  }

  const result = Array<unknown>(length);
  if (fill === "repeat") emitRepeating(result, turns, roundLength);
  else emitOnce(result, turns, fill);
  return result;
}
