import { checkOptions } from "./check.js";
import { refuse } from "./refuse.js";
import type { FillStrategy, MixerOptions } from "./types.js";

export type Options = MixerOptions & { until?: unknown };

/** Checks the options of a feed or a stream, and looks up `until` among its `sources`. */
export function readOptions<Source>(
  options: Options,
  defaultFill: FillStrategy,
  sources: Map<unknown, Source>,
): {
  limit: number | undefined;
  fill: FillStrategy;
  shuffle: boolean | (() => number);
  until: Source | undefined;
} {
  const { limit, fill = defaultFill, shuffle = false, until } = options;
  checkOptions(limit === undefined ? 0 : limit, fill, shuffle);
  if (until !== undefined && !sources.has(until)) {
    refuse("until", "the source of one of the entries", until);
  }
  return { limit, fill, shuffle, until: sources.get(until) };
}

/** For sources that cannot be shuffled. `advice` says what to do instead. */
export function refuseShuffle({ shuffle }: Options, advice: string): void {
  if (shuffle !== undefined && shuffle !== false) refuse("shuffle", `off (${advice})`, shuffle);
}
