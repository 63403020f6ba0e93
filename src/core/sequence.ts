import { readMix, refuseShuffle, type Mix, type Track } from "./mix.js";
import { checkCallback } from "./values.js";

/** `readMix` for the mixes that read their sources in order, which have the same options. */
export function readSequence<Source, Fields>(
  args: unknown[],
  startTrack: (source: unknown, entry: number) => Fields,
): Mix<Track<Source> & Fields> {
  const mix = readMix<Source, Fields>(args, "skip", startTrack);
  refuseShuffle(mix, "shuffle an array before mixing it");
  checkCallback("key", mix.key);
  checkCallback("onError", mix.onError);
  return mix;
}
