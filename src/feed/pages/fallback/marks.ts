// Marks are hashes of an answer's first row and of the last few that were read, the latest first.
import type { Bookmark } from "../cursor.js";
import { hash } from "../hash.js";
import { stringify } from "../json.js";

/** Gives a row's hashed key, or `undefined` if it has none. */
export type RowKey = (row: unknown) => string | undefined;

export const LAST_ROWS = 3;

/** A row with no key is known by its content, as far as JSON can tell it. */
export function markOf(row: unknown, rowKey: RowKey): string {
  try {
    return rowKey(row) ?? hash(stringify([row]));
  } catch {
    return hash("");
  }
}

export function marksOf(rows: unknown[], index: number, rowKey: RowKey): string[] {
  const last = rows.slice(Math.max(0, index - LAST_ROWS), index).reverse();
  return [rows[0], ...last].map((row) => markOf(row, rowKey));
}

/**
 * Rows that change their order could match all four marks by chance. With one mark left out, they
 * never count as unmoved.
 */
export const distrusted = (marks: string[]): string[] => marks.slice(0, LAST_ROWS);

/** Whether the rows that were read are where they were. */
export const isUnmoved = (rows: unknown[], { index, marks }: Bookmark, rowKey: RowKey): boolean =>
  index <= rows.length && `${marksOf(rows, index, rowKey)}` === `${marks}`;

/** Whether `rows` begins `others`, as far as their keys and marks tell. */
export const areSame = (rows: unknown[], others: unknown[], rowKey: RowKey): boolean =>
  rows.every((row, index) => rowKey(row) === rowKey(others[index])) &&
  `${marksOf(rows, rows.length, rowKey)}` === `${marksOf(others, rows.length, rowKey)}`;
