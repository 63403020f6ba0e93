// Finding where a source goes on, in an answer that was left half read and is fetched again.
import type { Bookmark } from "../cursor.js";
import type { Rows } from "../rows.js";
import { isUnmoved, LAST_ROWS, markOf, type RowKey } from "./marks.js";

/** Where reading goes on in rows that were fetched again. */
export interface Place {
  index: number;
  /** Whether the next answer may have a better place. */
  isGuess?: boolean;
  /** New rows before `index`, which are put off until the end of the first answer. */
  late?: unknown[];
  /** Whether there are such rows, but the first answer ends before `index`. */
  givesUpRows?: boolean;
}

/** The page that goes on from a bookmark. */
interface Resuming {
  rowKey: RowKey;
  /** The keys that earlier pages showed, oldest first. */
  shown: string[];
  /** How many rows it takes from this source. */
  need: number;
}

/** Goes on after the latest marked row that is still there, or else by counting. */
function findByMarks(rows: unknown[], bookmark: Bookmark, { rowKey }: Resuming): Place {
  if (isUnmoved(rows, bookmark, rowKey)) return { index: bookmark.index };
  const [, ...last] = bookmark.marks;
  const marks = rows.map((row) => markOf(row, rowKey));
  const latest = last.find((mark) => marks.includes(mark));
  if (latest) return { index: marks.indexOf(latest) + 1, isGuess: latest !== last[0] };
  return { index: rows.every(rowKey) ? 0 : Math.min(bookmark.index, rows.length), isGuess: true };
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
function findByKeys(
  rows: unknown[],
  firstLength: number,
  bookmark: Bookmark,
  page: Resuming,
): Place {
  const { marks } = bookmark;
  const keys = rows.map(page.rowKey) as string[];
  const shownSince = new Set(page.shown.slice(page.shown.indexOf(marks[0])));
  const hasSwapped = keys.slice(bookmark.index).some((key) => shownSince.has(key));
  if (!hasSwapped && isUnmoved(rows, bookmark, page.rowKey)) return { index: bookmark.index };

  // If new rows on top would fill every page, the old ones would never come. So those go first.
  const index = keys.indexOf(marks[1]) + 1;
  const shown = new Set(page.shown);
  const late = rows.slice(0, index).filter((_, place) => !shown.has(keys[place]));
  const together = countTogether(keys.slice(0, index), marks, shown);
  // Past the first answer there is no way back to them, so that takes more proof.
  const givesUpRows = index > firstLength;
  const isPushedDown = givesUpRows
    ? together >= LAST_ROWS && marks.length > LAST_ROWS
    : together > 0;
  if (!isPushedDown || late.length < page.need) return { index: 0, isGuess: !index };
  return givesUpRows ? { index, givesUpRows } : { index, late };
}

/** Finds a bookmark's place in `fetched`, which has the answers from its cursor on. */
export function findPlace(fetched: Rows, bookmark: Bookmark, page: Resuming): Place {
  const rows = fetched.firstLap();
  // If the first row that was read is still remembered, so are those after it.
  return page.shown.includes(bookmark.marks[0]) && rows.every(page.rowKey)
    ? findByKeys(rows, fetched.answers()[0].rows.length, bookmark, page)
    : findByMarks(rows, bookmark, page);
}
