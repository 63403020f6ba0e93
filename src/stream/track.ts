import { report, type Mix, type Track } from "../core/mix.js";
import { refuse } from "../core/refuse.js";
import type { Progress } from "../core/schedule.js";
import { readSequence } from "../core/sequence.js";

export type StreamTrack<Reader> = Track & Progress & Reader;

/** Checks the arguments of a stream's mix. `rule` words what `canRead` asks of a source. */
export const readStreamMix = <Reader>(
  args: unknown[],
  canRead: (source: unknown) => boolean,
  rule: string,
): Mix<StreamTrack<Reader>> =>
  readSequence(args, (source, entry, fill) => {
    if (!canRead(source)) refuse(`entry ${entry} items`, rule, source);
    // Every field is there from the start, which keeps all tracks one shape to the engine.
    const track = {
      source,
      entry,
      fill,
      iterator: undefined,
      held: undefined,
      hasGiven: false,
      isDropped: false,
    };
    return track as Track & Progress as StreamTrack<Reader>;
  });

/** A source that fails drops out, unless its error ends the mix. */
export function drop(mix: Mix<Track>, track: Track & Progress, error: unknown): void {
  track.isDropped = true;
  report(mix, track, error);
}
