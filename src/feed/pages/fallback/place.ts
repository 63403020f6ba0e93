// Finding where a source goes on, in an answer that was left half read and is fetched again.
import type { Bookmark } from "../cursor.js";
import type { Rows } from "../rows.js";
import { isUnmoved, LAST_ROWS, markOf, type RowKey } from "./marks.js";

/** What a search goes by. None of it changes during a page. */
export interface Clues {
  bookmark: Bookmark;
  /** The keys that earlier pages showed, oldest first. */
  shown: string[];
  rowKey: RowKey;
}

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

/** Goes on after the latest marked row that is still there, or else by counting. */
function findByMarks(rows: unknown[], bookmark: Bookmark, rowKey: RowKey): Place {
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
function findByKeys(rows: unknown[], clues: Clues, need: number, firstLength: number): Place {
  const { bookmark, shown, rowKey } = clues;
  const { marks } = bookmark;
  const keys = rows.map(rowKey) as string[];
  const shownSince = new Set(shown.slice(shown.indexOf(marks[0])));
  const hasSwapped = keys.slice(bookmark.index).some((key) => shownSince.has(key));
  if (!hasSwapped && isUnmoved(rows, bookmark, rowKey)) return { index: bookmark.index };

  // If new rows on top would fill every page, the old ones would never come. So those go first.
  const index = keys.indexOf(marks[1]) + 1;
  const allShown = new Set(shown);
  const late = rows.slice(0, index).filter((_, place) => !allShown.has(keys[place]));
  const together = countTogether(keys.slice(0, index), marks, allShown);
  const fromTop = { index: 0, isGuess: !index };
  if (!together || late.length < need) return fromTop;
  if (index <= firstLength) return { index, late };
  // Past the first answer there is no way back to them, so that takes more proof.
  return together >= LAST_ROWS && marks.length > LAST_ROWS ? { index, givesUpRows: true } : fromTop;
}

/** `fetched` has the answers from the bookmark's cursor on. The page takes `need` of their rows. */
export function findPlace(fetched: Rows, clues: Clues, need: number): Place {
  const { bookmark, shown, rowKey } = clues;
  const rows = fetched.firstLap();
  // If the first row that was read is still remembered, so are those after it.
  return shown.includes(bookmark.marks[0]) && rows.every(rowKey)
    ? findByKeys(rows, clues, need, fetched.answers[0].rows.length)
    : findByMarks(rows, bookmark, rowKey);
}
