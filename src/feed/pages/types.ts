import type { SequenceOptions } from "../../core/types.js";

/** What a source gives for a cursor. */
export interface Answer<T> {
  items: readonly T[];
  /**
   * Where the next answer begins: any JSON value. The source is spent when this is `undefined`,
   * `null`, `""`, `false`, or the cursor that it was given.
   */
  cursor?: unknown;
}

/** Declared as a method, so that a source may give its `cursor` a type of its own. */
interface Fetcher<T> {
  fetch(cursor: unknown, size: number): Answer<T> | PromiseLike<Answer<T>>;
}

/**
 * An array, or a function that gives about `size` rows from `cursor` on. It gets `undefined`
 * first. Later cursors come back through the client, so treat them as user input.
 */
export type PageSource<T> = readonly T[] | Fetcher<T>["fetch"];

/** One step of the pattern: on each of its turns, emit the next `count` rows of `source`. */
export type PageEntry<T> = readonly [count: number, source: PageSource<T>];

/** `T` is the type of the items that `key` gets. */
export interface PageOptions<T = unknown> extends SequenceOptions<PageSource<unknown>, T> {
  /**
   * Gives an item's id. An item whose id is among the last `remember` shown is passed over, and
   * costs no turn. Sources that repeat are exempt, and so is an id of `null` or `undefined`.
   * @default none
   */
  key?: ((item: T) => string | number | bigint | null | undefined) | undefined;
  /**
   * How many keys the cursor carries, at 8 characters each: 100,000 at most. Duplicates that are
   * further apart come again.
   * @default 200
   */
  remember?: number | undefined;
}

export interface Page<T> {
  items: T[];
  /** Asks for the next page, and needs no escaping in a URL. `undefined` on the last page. */
  cursor: string | undefined;
}

/**
 * Gives the `size` items, from 1 to 10,000, that follow `cursor`. `undefined`, `null` and `""` ask
 * for the first page.
 */
export type PagedFeed<T> = (cursor: string | null | undefined, size: number) => Promise<Page<T>>;
