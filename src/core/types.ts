/** One step of the pattern: on each turn, take the next `count` of `items`. */
export type MixEntry<T> = readonly [count: number, items: readonly T[]];

/** What happens when a source has run out, and its turn needs another item. */
export type FillStrategy = "repeat" | "skip" | "stop";

export interface MixerOptions {
  /**
   * The length of the result: exact with `fill: "repeat"`, and a maximum with "skip" and "stop".
   * @default the total length of the sources
   */
  limit?: number | undefined;
  /**
   * What happens when a source runs out: "repeat" starts it again, "skip" continues without it, and
   * "stop" ends the result when it is next needed.
   * @default "repeat"
   */
  fill?: FillStrategy | undefined;
  /**
   * Shuffles each source once before mixing. Your arrays are not changed. `true` uses
   * `Math.random`; you can pass your own function that returns numbers in [0, 1).
   * @default false
   */
  shuffle?: boolean | (() => number) | undefined;
}

/** The union of the item types in a list of entries. */
export type ItemOf<Entries extends readonly MixEntry<unknown>[]> = Entries[number][1][number];

/** The options of the mixes that read their sources in order. */
export interface SequenceOptions<Source, T> {
  /**
   * The maximum number of items. No source is read after that.
   * @default none
   */
  limit?: number | undefined;
  /**
   * What happens when a source runs out: "skip" continues without it, "stop" ends the mix when it
   * is next needed, and "repeat" starts it again. A source that cannot restart, such as a
   * generator, is dropped.
   * @default "skip"
   */
  fill?: FillStrategy | undefined;
  /**
   * One of the sources. The mix ends right after its last item, so it is read one item ahead. To
   * keep ads coming until then, list them in `repeat`.
   * @default none
   */
  until?: Source | undefined;
  /**
   * Sources that start again when they run out, whatever `fill` is.
   * @default none
   */
  repeat?: readonly Source[] | undefined;
  /**
   * Gives an item's id. If that id was already shown, the source's next item is taken instead.
   * Sources that repeat are not checked, nor is an id of `null` or `undefined`.
   * @default none
   */
  key?: ((item: T) => unknown) | undefined;
  /**
   * Called when a source fails. The other sources continue. An error in the `until` source is
   * still thrown.
   * @default the error is thrown
   */
  onError?: ((error: unknown, source: Source) => void) | undefined;
}
