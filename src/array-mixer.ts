import { checkEntry, checkOptions, MAX_ITEMS, takeOptions } from "./core/arguments.js";
import { emitOnce, emitRepeating, type Track, type Turn } from "./emit.js";
import { refuse } from "./core/refuse.js";
import { shuffleInPlace } from "./core/shuffle.js";
import type { ItemOf, MixEntry, MixerOptions } from "./core/types.js";

export type { FillStrategy, MixEntry, MixerOptions } from "./core/types.js";

/**
 * Interleaves arrays into a new one. Round after round, each `[count, items]` entry adds its next
 * `count` items.
 *
 * By default a source that runs out starts again, and the result is as long as its sources
 * together, so items can be repeated or left out. `{ fill: "skip" }` keeps each exactly once.
 * To keep every post and keep the ads coming, see `mixFeed` in "array-mixer/feed".
 *
 * @example
 * arrayMixer([2, [1, 2, 3, 4]], [1, [8, 9]]); // => [1, 2, 8, 3, 4, 9]
 */
export function arrayMixer<T>(
  ...args: MixEntry<T>[] | [...entries: MixEntry<T>[], options: MixerOptions | undefined]
): T[];
// Editors show the first signature's comment for those that have none of their own.
export function arrayMixer<Entries extends readonly MixEntry<unknown>[]>(
  ...entries: Entries
): ItemOf<Entries>[];
export function arrayMixer<Entries extends readonly MixEntry<unknown>[]>(
  ...args: [...entries: Entries, options: MixerOptions | undefined]
): ItemOf<Entries>[];
export function arrayMixer(...args: unknown[]): unknown[] {
  const options = takeOptions(args);
  const tracks = new Map<unknown, Track>();
  const turns: Turn[] = [];
  let total = 0;
  let roundLength = 0;

  args.forEach((entry, index) => {
    const [count, items] = checkEntry(entry, index);
    if (!Array.isArray(items)) refuse(`entry ${index} items`, "an array", items);
    if (!items.length) return;
    let track = tracks.get(items);
    if (!track) {
      track = { items, index: 0, share: 0 };
      tracks.set(items, track);
      total += items.length;
    }
    track.share += count;
    roundLength += count;
    turns.push({ count, track });
  });

  const { limit = total, fill = "repeat", shuffle = false, until } = options;
  checkOptions(limit, fill, shuffle);
  if (until !== undefined) refuse("until", "passed to mixFeed", until);
  const length = total && fill === "repeat" ? limit : Math.min(limit, total);
  if (length > MAX_ITEMS) refuse("limit", `at most ${MAX_ITEMS}`, limit, RangeError);

  if (shuffle) {
    tracks.forEach((track) => {
      track.items = shuffleInPlace([...track.items], shuffle);
    });
  }

  const result = Array<unknown>(length);
  if (fill === "repeat") emitRepeating(result, turns, roundLength);
  else emitOnce(result, turns, fill);
  return result;
}
