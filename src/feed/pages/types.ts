import type { SequenceOptions } from "../../core/types.js";

/** What a source gives for one request. `Cursor` is the type of that source's own cursors. */
export interface PageAnswer<T, Cursor = unknown> {
  items: readonly T[];
  /**
   * Where the next answer begins: any JSON value. The source has no more rows when this is
   * `undefined`, `null`, `""`, `false`, or the cursor that it was given.
   */
  cursor?: Cursor | undefined | null | "" | false;
  /**
   * Gives the cursor that goes on right after `item`, which is `items[index]`. With it, a page can
   * end on any row.
   *
   * Rows may then be added and deleted freely, if the cursor is a value, such as an id or a time,
   * that still works when its row is gone. An offset is only a position: if an earlier row
   * disappears, a later one is skipped. Duplicates are caught only with `key`.
   */
  cursorAfter?: Methods<T, Cursor>["cursorAfter"] | undefined;
}

/** While its cursors have no type, an answer's other members are not checked. */
type LenientAnswer<T, Cursor> =
  | PageAnswer<T, Cursor>
  | (unknown extends Cursor ? { items: readonly T[]; cursor?: unknown } : never);

/** Declared as methods, so that a source may give their parameters narrower types of its own. */
interface Methods<T, Cursor> {
  fetch(
    cursor: Cursor | undefined,
    size: number,
  ): LenientAnswer<T, Cursor> | PromiseLike<LenientAnswer<T, Cursor>>;
  cursorAfter(item: T, index: number): Cursor;
}

/**
 * An array, or a function that gives about `size` rows from `cursor` on. It gets `undefined`
 * first. Later cursors come back through the client, so treat them as user input.
 */
export type PageSource<T, Cursor = unknown> = readonly T[] | Methods<T, Cursor>["fetch"];

/** One step of the pattern: on each turn, take the next `count` rows of `source`. */
export type PageEntry<T> = readonly [count: number, source: PageSource<T>];

/** `T` is the type of the items that `key` gets. */
export interface PageOptions<T = unknown> extends SequenceOptions<PageSource<unknown>, T> {
  /**
   * Gives an item's id. If that id is among the last `remember` shown, the source's next item is
   * taken instead. Sources that repeat are not checked, nor is an id of `null` or `undefined`.
   * @default none
   */
  key?: ((item: T) => string | number | bigint | null | undefined) | undefined;
  /**
   * How many ids the cursor holds, up to 100,000. Each adds 8 characters. Duplicates that are
   * further apart than this are shown again.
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
