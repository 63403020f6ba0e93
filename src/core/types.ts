/** One step of the pattern: on each of its turns, emit the next `count` of `items`. */
export type MixEntry<T> = readonly [count: number, items: readonly T[]];

/** What a spent source does when it is asked for another item. */
export type FillStrategy = "repeat" | "skip" | "stop";

export interface MixerOptions {
  /**
   * The length of the result: exact under `fill: "repeat"`, a cap under "skip" and "stop".
   * @default the summed length of the distinct sources
   */
  limit?: number | undefined;
  /**
   * What a spent source does when it is asked for another item: "repeat" starts it again, "skip"
   * drops it while the others go on, and "stop" ends the result there.
   * @default "repeat"
   */
  fill?: FillStrategy | undefined;
  /**
   * Shuffles each source once before mixing, leaving your arrays as they are. `true` draws from
   * `Math.random`; a function that returns numbers in [0, 1) takes its place.
   * @default false
   */
  shuffle?: boolean | (() => number) | undefined;
}

/** The union of the item types in a list of entries. */
export type ItemOf<Entries extends readonly MixEntry<unknown>[]> = Entries[number][1][number];
