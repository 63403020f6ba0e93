// A page can end inside a source's answer, and the rows may have moved when that answer is fetched
// again. Marks are hashes of its first row and of the last few read, the latest first.
import type { Bookmark } from "./cursor.js";
import { hash } from "./hash.js";

/** Gives a row's hashed key, or `undefined` if it has none. */
export type RowKey = (row: unknown) => string | undefined;

const LAST_ROWS = 3;

const withoutBigInts = (_: string, value: unknown): unknown =>
  typeof value === "bigint" ? `${value}` : value;

/** A row with no key is known by its content, as far as JSON can tell it. */
function markOf(row: unknown, rowKey: RowKey): string {
  try {
    return rowKey(row) ?? hash(JSON.stringify([row], withoutBigInts));
  } catch {
    return hash("");
  }
}

export function marksOf(rows: unknown[], index: number, rowKey: RowKey): string[] {
  const last = rows.slice(Math.max(0, index - LAST_ROWS), index).reverse();
  return index ? [rows[0], ...last].map((row) => markOf(row, rowKey)) : [];
}

/** Whether the rows that were read are where they were. */
export const isUnmoved = (rows: unknown[], { index, marks }: Bookmark, rowKey: RowKey): boolean =>
  index <= rows.length && `${marksOf(rows, index, rowKey)}` === `${marks}`;

/** How many of `rows`, fetched from a bookmark on, have been read, and whether that is certain. */
export function findIndex(
  rows: unknown[],
  bookmark: Bookmark,
  rowKey: RowKey,
  shown: string[],
): [index: number, isCertain: boolean] {
  if (isUnmoved(rows, bookmark, rowKey)) return [bookmark.index, true];

  // Reading again is safe when `key` will pass over all that was shown.
  const [first, ...last] = bookmark.marks;
  const allHaveKeys = rows.every(rowKey);
  if (allHaveKeys && shown.includes(first)) return [0, true];

  const marksNow = rows.map((row) => markOf(row, rowKey));
  const latest = last.find((mark) => marksNow.includes(mark));
  if (latest) return [marksNow.indexOf(latest) + 1, latest === last[0]];
  return [allHaveKeys ? 0 : bookmark.index, false];
}
