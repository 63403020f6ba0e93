import { readMix, refuseShuffle, type Track } from "../core/mix.js";
import { refuse } from "../core/refuse.js";
import { Schedule, type Progress } from "../core/schedule.js";

export type StreamTrack<Reader extends { source: unknown }> = Track & Progress & Reader;

/** Checks the arguments of a stream's mix. `rule` words what `canRead` asks of a source. */
export function scheduleOf<Reader extends { source: unknown }>(
  args: unknown[],
  canRead: (source: unknown) => boolean,
  rule: string,
): Schedule<StreamTrack<Reader>> {
  const mix = readMix(args, "skip", (source, entry) => {
    if (!canRead(source)) refuse(`entry ${entry} items`, rule, source);
    // Every field is there from the start, which keeps all tracks one shape to the engine.
    const fields = { iterator: undefined, held: undefined, hasGiven: false, isDropped: false };
    return fields as Progress as Progress & Reader;
  });
  refuseShuffle(mix, "shuffle an array before mixing it");
  return new Schedule(mix);
}
