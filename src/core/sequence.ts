import { readMix, refuseShuffle, type Mix, type Track } from "./mix.js";
import type { FillStrategy } from "./types.js";
import { checkCallback } from "./values.js";

/** `readMix` for the mixes that read their sources in order, which have the same options. */
export function readSequence<Tracked extends Track>(
  args: unknown[],
  startTrack: (source: unknown, entry: number, fill: FillStrategy) => Tracked,
): Mix<Tracked> {
  const mix = readMix(args, "skip", startTrack);
  refuseShuffle(mix, "shuffle an array before mixing it");
  checkCallback("key", mix.key);
  checkCallback("onError", mix.onError);
  return mix;
}
