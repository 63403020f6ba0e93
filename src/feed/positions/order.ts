import type { Mix } from "../../core/mix.js";
import { shuffleInPlace } from "../../core/shuffle.js";
import type { SizedTrack } from "./positions.js";

/** The order in which each source gives its items. */
export interface Order {
  /** The index in the source of the item that it emits at `ordinal`. */
  indexAt(track: SizedTrack<unknown>, ordinal: number): number;
  /** The ordinal at which it first emits the item at `index`. */
  ordinalOf(track: SizedTrack<unknown>, index: number): number;
}

/** Shuffles indexes rather than items, so that `locate` can still point into the caller's array. */
export function orderOf({ tracks, shuffle }: Mix<SizedTrack<unknown>>): Order {
  const shuffled = new Map<unknown, { indexes: Uint32Array; ordinals: Uint32Array }>();
  if (shuffle) {
    for (const track of tracks.values()) {
      const indexes = new Uint32Array(track.length).map((_, index) => index);
      const ordinals = new Uint32Array(track.length);
      shuffleInPlace(indexes, shuffle).forEach((index, ordinal) => (ordinals[index] = ordinal));
      shuffled.set(track, { indexes, ordinals });
    }
  }
  return {
    indexAt(track, ordinal) {
      const inLap = ordinal % track.length;
      return shuffled.get(track)?.indexes[inLap] ?? inLap;
    },
    ordinalOf: (track, index) => shuffled.get(track)?.ordinals[index] ?? index,
  };
}
