import { checkEntry } from "../check.js";
import { readOptions, type Options } from "../options.js";
import { refuse } from "../refuse.js";
import { ordinalPosition, type Pattern, type Track, type Turn } from "./positions.js";

export interface Plan<Source> extends Pattern<Source> {
  length: number;
  shuffle: boolean | (() => number);
}

/** No feed reaches the end of a longer turn, and sums of counts stay finite. */
const MAX_COUNT = 2 ** 53;

/** Checks a feed's arguments and works out its length. `lengthOf` checks and measures a source. */
export function planFeed<Source>(
  entries: unknown[],
  options: Options,
  lengthOf: (source: unknown, entry: number) => number,
): Plan<Source> {
  const tracks = new Map<unknown, Track<Source>>();
  const turns: Turn<Source>[] = [];
  let total = 0;

  entries.forEach((pair, entry) => {
    const [wanted, source] = checkEntry(pair, entry);
    let track = tracks.get(source);
    if (!track) {
      track = { source: source as Source, entry, length: lengthOf(source, entry), share: 0 };
      tracks.set(source, track);
      total += track.length;
    }
    if (!track.length) return;
    const count = Math.min(wanted, MAX_COUNT);
    turns.push({ track, count, before: track.share });
    track.share += count;
  });

  const { limit, fill, shuffle, until } = readOptions(options, "repeat", tracks);
  const pattern = { tracks, turns, skips: fill === "skip" };

  let length = limit ?? (until ? Infinity : total);
  if (fill === "skip" || !total) length = Math.min(length, total);
  if (until) {
    const end = until.length && ordinalPosition(pattern, until, until.length - 1) + 1;
    length = Math.min(length, end);
  }
  if (fill === "stop") {
    // The feed ends where the first source would begin its second lap.
    for (const track of tracks.values()) {
      if (track.length) length = Math.min(length, ordinalPosition(pattern, track, track.length));
    }
  }
  if (length > Number.MAX_SAFE_INTEGER) {
    refuse("limit", `at most ${Number.MAX_SAFE_INTEGER}`, limit ?? length, RangeError);
  }
  // `|| 0` turns the -0 of `limit: -0` into 0.
  return { ...pattern, length: length || 0, shuffle };
}
