// The one reading of entries and options, for every mix outside the root.
import { checkEntry, checkOptions, takeOptions } from "./arguments.js";
import { refuse } from "./refuse.js";
import type { FillStrategy } from "./types.js";

/** Our record of one distinct source. Each kind of mix adds how far it has got. */
export interface Track<Source = unknown> {
  source: Source;
  /** The index of the first entry that names it. */
  entry: number;
  /** What it does when it is spent. */
  fill: FillStrategy;
}

export interface Mix<Tracked extends Track> {
  entries: [count: number, source: unknown][];
  /** By source, in order of first appearance. */
  tracks: Map<unknown, Tracked>;
  limit: number | undefined;
  shuffle: boolean | (() => number);
  /** One of the sources, or `undefined`. */
  until: unknown;
}

/** Checks a mix's arguments. `startTrack` checks a source, and gives its track's other fields. */
export function readMix<Source, Fields>(
  args: unknown[],
  defaultFill: FillStrategy,
  startTrack: (source: unknown, entry: number) => Fields,
): Mix<Track<Source> & Fields> {
  const options = takeOptions(args);
  const { limit, fill = defaultFill, shuffle = false, until } = options;
  const tracks = new Map<unknown, Track<Source> & Fields>();
  const entries = args.map((pair, entry): [number, unknown] => {
    const [count, source] = checkEntry(pair, entry) as [number, Source];
    if (!tracks.has(source)) {
      tracks.set(source, { source, entry, fill, ...startTrack(source, entry) });
    }
    return [count, source];
  });

  checkOptions(limit === undefined ? 0 : limit, fill, shuffle);
  if (until !== undefined && !tracks.has(until)) {
    refuse("until", "the source of one of the entries", until);
  }
  return { entries, tracks, limit, shuffle, until };
}

/** For sources that cannot be shuffled. `advice` says what to do instead. */
export function refuseShuffle({ shuffle }: Mix<Track>, advice: string): void {
  if (shuffle) refuse("shuffle", `off (${advice})`, shuffle);
}
