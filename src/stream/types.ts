import type { FillStrategy } from "../core/types.js";

/** One step of the pattern: on each of its turns, emit the next `count` of `items`. */
export type LazyEntry<T> = readonly [count: number, items: Iterable<T>];

/** A `LazyEntry` whose source may be async. Items that are promises are awaited. */
export type AsyncEntry<T> = readonly [
  count: number,
  items: AsyncIterable<T> | Iterable<T | PromiseLike<T>>,
];

export interface StreamOptions {
  /**
   * The most items to emit. Nothing is pulled once it is reached.
   * @default none
   */
  limit?: number | undefined;
  /**
   * What a spent source does when it is asked for another item: "skip" drops it while the others
   * go on, "stop" ends the mix there, and "repeat" asks it for a new iterator. A source that
   * cannot restart, such as a generator, drops out.
   * @default "skip"
   */
  fill?: FillStrategy | undefined;
  /**
   * One of the sources. The mix ends right after its last item, so it is read one item ahead.
   * @default none
   */
  until?: Iterable<unknown> | AsyncIterable<unknown> | undefined;
}

export interface TrailOptions {
  /**
   * The index of the first item to yield.
   * @default 0
   */
  start?: number | undefined;
  /**
   * Whether to set out toward lower indexes.
   * @default false
   */
  reverse?: boolean | undefined;
}

export interface BounceOptions {
  /**
   * The row of the first item to yield.
   * @default 0
   */
  row?: number | undefined;
  /**
   * The column of the first item to yield.
   * @default 0
   */
  col?: number | undefined;
}

export interface MuxOptions {
  /**
   * How many items an output may hold before the inputs wait for it.
   * @default 1024
   */
  buffer?: number | undefined;
  /**
   * Gets whatever an input throws, while it is opened, read or closed.
   * @default console.error
   */
  onError?: ((error: unknown) => void) | undefined;
}

export interface MuxOutput<T> {
  /** The items from the moment that this output was made. */
  generator: AsyncGenerator<T, void, undefined>;
  /** Takes no more items. `generator` delivers those that it holds, and then ends. */
  stop: () => void;
}
