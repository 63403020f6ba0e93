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

/** The options of the mixes that read their sources in order. */
export interface SequenceOptions<Source, T> {
  /**
   * The most items to emit. Nothing is pulled once it is reached.
   * @default none
   */
  limit?: number | undefined;
  /**
   * What a spent source does when it is asked for another item: "skip" drops it while the others
   * go on, "stop" ends the mix there, and "repeat" starts it again. A source that cannot restart,
   * such as a generator, drops out.
   * @default "skip"
   */
  fill?: FillStrategy | undefined;
  /**
   * One of the sources. The mix ends right after its last item, so it is read one item ahead.
   * @default none
   */
  until?: Source | undefined;
  /**
   * Sources that start again when spent, whatever `fill` says.
   * @default none
   */
  repeat?: readonly Source[] | undefined;
  /**
   * Gives an item's id. An item whose id has been shown is passed over, and costs no turn. Sources
   * that repeat are exempt, and so is an id of `null` or `undefined`.
   * @default none
   */
  key?: ((item: T) => unknown) | undefined;
  /**
   * Gets the error of a source that fails, while the others go on. The error of the `until` source
   * is still thrown.
   * @default the error is thrown
   */
  onError?: ((error: unknown, source: Source) => void) | undefined;
}
