import type { MixerOptions } from "../../core/types.js";

export interface FeedOptions extends MixerOptions {
  /**
   * One of the sources. The feed ends right after its last item, so each of its items appears
   * once. There is then no default limit, but your own `limit`, or "stop" on another source, can
   * end the feed sooner.
   * @default none
   */
  until?: readonly unknown[] | undefined;
  /**
   * Sources that start again when they run out, whatever `fill` is. The default limit stays as it is.
   * @default none
   */
  repeat?: readonly (readonly unknown[])[] | undefined;
}

/** Where an item of a feed comes from. No two positions of a feed have the same three values. */
export interface FeedLocation<Source> {
  /** The same object that you passed in the entry. */
  source: Source;
  /** The item's index in `source`, shuffled or not. */
  index: number;
  /** How many times the item appeared before. */
  lap: number;
}

/** What both kinds of feed know without reading an item. */
export interface FeedLayout<Source> {
  /** How many items the feed has. */
  readonly length: number;
  /** Where the item at `position` comes from, or `undefined` outside the feed. */
  locate(position: number): FeedLocation<Source> | undefined;
  /** The position where item `index` of `source` first appears, or -1. The inverse of `locate`. */
  positionOf(source: Source, index: number): number;
}

/** A read-only view of a mix. It is not an array: use `at`, or pass `feed.slice()`. */
export interface Feed<T> extends FeedLayout<readonly T[]>, Iterable<T> {
  /** The item at `position`, like an array's `at`: a negative position counts from the end. */
  at(position: number): T | undefined;
  /** A page, like an array's `slice`. It may have 30,000,000 items at most. */
  slice(start?: number, end?: number): T[];
}

/** Rows that are not in memory: a table, a paged API, or a plain array. */
export interface RemoteSource<T> {
  /** How many rows it has. Read once, when the feed is made. */
  readonly length: number;
  /** The rows from `start` up to, but not including, `end`; or only the first few of them. */
  slice(start: number, end: number): readonly T[] | PromiseLike<readonly T[]>;
}

/** One step of the pattern: on each turn, take the next `count` rows of `source`. */
export type RemoteEntry<T> = readonly [count: number, source: RemoteSource<T>];

export interface RemoteOptions extends Omit<MixerOptions, "shuffle"> {
  /**
   * One of the sources. The feed ends right after its last row, as in `mixFeed`.
   * @default none
   */
  until?: RemoteSource<unknown> | undefined;
  /**
   * Sources that start again when they run out, whatever `fill` is. The default limit stays as it is.
   * @default none
   */
  repeat?: readonly RemoteSource<unknown>[] | undefined;
  /**
   * Called when a source fails. That page then comes without its rows. An error in the `until`
   * source still rejects the page.
   * @default the page rejects
   */
  onError?: ((error: unknown, source: RemoteSource<unknown>) => void) | undefined;
}

/** A mix whose rows are fetched a page at a time. */
export interface RemoteFeed<T> extends FeedLayout<RemoteSource<T>> {
  /**
   * Fetches a page, like an array's `slice`. Rows that a source no longer has are left
   * out, so a page may be short.
   */
  slice(start?: number, end?: number): Promise<T[]>;
}
