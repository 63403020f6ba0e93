import type { SequenceOptions } from "../core/types.js";

/** One step of the pattern: on each turn, take the next `count` of `items`. */
export type LazyEntry<T> = readonly [count: number, items: Iterable<T>];

/** A `LazyEntry` whose source may be async. Items that are promises are awaited. */
export type AsyncEntry<T> = readonly [
  count: number,
  items: AsyncIterable<T> | Iterable<T | PromiseLike<T>>,
];

/** `T` is the type of the items that `key` gets. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users may merge into it
export interface StreamOptions<T = unknown> extends SequenceOptions<
  Iterable<unknown> | AsyncIterable<unknown>,
  T
> {}

export interface TrailOptions {
  /**
   * The index of the first item to yield.
   * @default 0
   */
  start?: number | undefined;
  /**
   * Whether to start by moving toward lower indexes.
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
   * Gets what an input throws; once the input is removed, only what closing it throws. It may add
   * another input: outputs stay open until it has returned, or its promise has settled. What it
   * throws itself is only logged.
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
