import { readMix, type Mix } from "../../core/mix.js";
import { refuse } from "../../core/refuse.js";
import {
  ordinalPosition,
  stopPosition,
  type Pattern,
  type SizedTrack,
  type Turn,
} from "./positions.js";

export interface Plan<Source> extends Pattern<Source> {
  mix: Mix<SizedTrack<Source>>;
  length: number;
}

/** No feed reaches the end of a longer turn, and sums of counts stay finite. */
const MAX_COUNT = 2 ** 53;

function patternOf<Source>({ entries, tracks }: Mix<SizedTrack<Source>>): Pattern<Source> {
  const turns: Turn<Source>[] = [];
  for (const [wanted, source] of entries) {
    const track = tracks.get(source) as SizedTrack<Source>;
    if (!track.length) continue;
    const count = Math.min(wanted, MAX_COUNT);
    turns.push({ track, count, before: track.share });
    track.share += count;
  }
  return { turns, skips: turns.some(({ track }) => track.fill === "skip") };
}

function feedLength(mix: Mix<SizedTrack<unknown>>, pattern: Pattern<unknown>): number {
  const until = mix.tracks.get(mix.until);
  let total = 0;
  for (const track of mix.tracks.values()) total += track.length;

  let length = mix.limit ?? (until ? Infinity : total);
  if (pattern.turns.every(({ track }) => track.fill === "skip")) length = Math.min(length, total);
  if (until) {
    const end = until.length && ordinalPosition(pattern, until, until.length - 1) + 1;
    length = Math.min(length, end);
  }
  return Math.min(length, stopPosition(pattern));
}

/** Checks a feed's arguments and works out its length. `lengthOf` checks and measures a source. */
export function planFeed<Source>(
  args: unknown[],
  lengthOf: (source: unknown, entry: number) => number,
): Plan<Source> {
  const mix = readMix(args, "repeat", (source, entry, fill) => ({
    source: source as Source,
    entry,
    fill,
    length: lengthOf(source, entry),
    share: 0,
  }));
  // Passing over duplicates would make each position depend on all the items before it.
  if (typeof mix.key === "function") {
    refuse("key", "passed to mixLazy, mixAsync or mixPages", mix.key);
  }
  const pattern = patternOf(mix);
  const length = feedLength(mix, pattern);
  if (length > Number.MAX_SAFE_INTEGER) {
    refuse("limit", `at most ${Number.MAX_SAFE_INTEGER}`, mix.limit ?? length, RangeError);
  }
  // `|| 0` turns the -0 of `limit: -0` into 0.
  return { mix, length: length || 0, ...pattern };
}
