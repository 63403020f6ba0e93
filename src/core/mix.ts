// The one reading of entries and options, for every mix outside the root.
import { checkEntry, checkOptions, takeOptions } from "./arguments.js";
import { refuse } from "./refuse.js";
import type { FillStrategy, MixerOptions } from "./types.js";
import { looksLikeSource } from "./values.js";

/** Our record of one distinct source. Each kind of mix adds how far it has got. */
export interface Track<Source = unknown> {
  source: Source;
  /** The index of the first entry that names it. */
  entry: number;
  /** What it does when it is spent. */
  fill: FillStrategy;
}

export interface Mix<Tracked extends Track> {
  /** As they were given, for a mix that has one of its own. */
  options: object;
  entries: [count: number, source: unknown][];
  /** By source, in order of first appearance. */
  tracks: Map<unknown, Tracked>;
  limit: number | undefined;
  shuffle: boolean | (() => number);
  /** One of the sources, or `undefined`. */
  until: unknown;
  /** As they were given. Not every mix takes these two, so each that does checks them. */
  key: ((item: unknown) => unknown) | undefined;
  onError: ((error: unknown, source: unknown) => void) | undefined;
}

type Options = MixerOptions &
  Partial<Pick<Mix<Track>, "until" | "key" | "onError">> & { repeat?: unknown };

/** Checks a mix's arguments. `startTrack` checks a source, and makes its track. */
export function readMix<Tracked extends Track>(
  args: unknown[],
  defaultFill: FillStrategy,
  startTrack: (source: unknown, entry: number, fill: FillStrategy) => Tracked,
): Mix<Tracked> {
  // A source that lacks its count stays among the entries, and is refused there.
  const options: Options = looksLikeSource(args[args.length - 1]) ? {} : takeOptions(args);
  const { limit, fill = defaultFill, shuffle = false, until, repeat = [], key, onError } = options;
  const tracks = new Map<unknown, Tracked>();
  const entries = args.map((pair, entry): [number, unknown] => {
    const [count, source] = checkEntry(pair, entry);
    if (!tracks.has(source)) tracks.set(source, startTrack(source, entry, fill));
    return [count, source];
  });

  checkOptions(limit === undefined ? 0 : limit, fill, shuffle);
  const setFill = (name: string, source: unknown, own: FillStrategy): void => {
    const track =
      tracks.get(source) ?? refuse(name, "the same object as an entry's source", source);
    track.fill = own;
  };
  if (!Array.isArray(repeat)) refuse("repeat", "an array of sources", repeat);
  for (const source of repeat) setFill("each of repeat", source, "repeat");
  // The mix ends with this source, which therefore never repeats.
  if (until !== undefined) setFill("until", until, "stop");
  return { options, entries, tracks, limit, shuffle, until, key, onError };
}

/** An item's key, or `undefined` if it is exempt. */
export const keyOf = ({ key }: Mix<Track>, track: Track, item: unknown): unknown =>
  key && track.fill !== "repeat" ? (key(item) ?? undefined) : undefined;

/** Reports a source's failure, or throws it when the mix cannot go on without that source. */
export function report({ until, onError }: Mix<Track>, { source }: Track, error: unknown): void {
  if (!onError || source === until) throw error;
  onError(error, source);
}

/** For sources that cannot be shuffled. `advice` says what to do instead. */
export function refuseShuffle({ shuffle }: Mix<Track>, advice: string): void {
  if (shuffle) refuse("shuffle", `off (${advice})`, shuffle);
}
