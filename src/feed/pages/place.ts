// Finding where a source goes on, in an answer that was left half read and is fetched again.
import type { Bookmark } from "./cursor.js";
import { isUnmoved, LAST_ROWS, markOf, type RowKey } from "./marks.js";

/** Where reading goes on in rows that were fetched again. */
export interface Place {
  index: number;
  /** Whether it is no use to look in the next answer. */
  isCertain: boolean;
  /** Rows before `index` that were not shown. */
  skipped: unknown[];
}

/** The page that goes on from a bookmark. */
interface Resuming {
  rowKey: RowKey;
  /** The keys that earlier pages showed, oldest first. */
  shown: string[];
  /** How many rows it takes from this source. */
  need: number;
  /** How many of the rows came in the first answer. */
  firstLength: number;
}

export const at = (index: number, isCertain = true): Place => ({ index, isCertain, skipped: [] });

/** Goes on after the latest marked row that is still there, or else by counting. */
function findByMarks(rows: unknown[], bookmark: Bookmark, { rowKey }: Resuming): Place {
  if (isUnmoved(rows, bookmark, rowKey)) return at(bookmark.index);
  const [, ...last] = bookmark.marks;
  const marks = rows.map((row) => markOf(row, rowKey));
  const latest = last.find((mark) => marks.includes(mark));
  if (latest) return at(marks.indexOf(latest) + 1, latest === last[0]);
  return at(rows.every(rowKey) ? 0 : Math.min(bookmark.index, rows.length), false);
}

/** How many rows were read, or 0 unless they lie together and in order at the end of `keys`. */
function countTogether(keys: string[], [first, ...last]: string[], shown: Set<string>): number {
  // A cursor that includes its own row gives that row twice.
  const latestFirst = [...new Set(keys)].reverse();
  const read = latestFirst.slice(0, latestFirst.indexOf(first) + 1);
  const isInOrder = last.every((mark, back) => latestFirst[back] === mark);
  return isInOrder && read.every((key) => shown.has(key)) ? read.length : 0;
}

/** Reads again from the top, while `key` passes over what was shown. That is right in any order. */
function findByKeys(rows: unknown[], bookmark: Bookmark, page: Resuming): Place {
  const { marks } = bookmark;
  const keys = rows.map(page.rowKey) as string[];
  const shownSince = new Set(page.shown.slice(page.shown.indexOf(marks[0])));
  const hasSwapped = keys.slice(bookmark.index).some((key) => shownSince.has(key));
  if (!hasSwapped && isUnmoved(rows, bookmark, page.rowKey)) return at(bookmark.index);

  // If new rows on top would fill every page, the old ones would never come. So those go first.
  const index = keys.indexOf(marks[1]) + 1;
  const shown = new Set(page.shown);
  const skipped = rows.slice(0, index).filter((_, place) => !shown.has(keys[place]));
  const together = countTogether(keys.slice(0, index), marks, shown);
  // Past the first answer there is no way back to them, so that takes more proof.
  const isPushedDown =
    index > page.firstLength ? together >= LAST_ROWS && marks.length > LAST_ROWS : together > 0;
  return isPushedDown && skipped.length >= page.need ? { ...at(index), skipped } : at(0, index > 0);
}

/** Finds a bookmark's place in `rows`, which were fetched from its cursor on. */
export function findPlace(rows: unknown[], bookmark: Bookmark, page: Resuming): Place {
  // If the first row that was read is still remembered, so are those after it.
  const isRemembered = page.shown.includes(bookmark.marks[0]) && rows.every(page.rowKey);
  return (isRemembered ? findByKeys : findByMarks)(rows, bookmark, page);
}
