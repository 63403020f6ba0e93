// Reading the rows that a page has fetched so far.
import type { Mix, Track } from "../../core/mix.js";
import type { Progress } from "../../core/schedule.js";
import type { Batch } from "./batch.js";
import type { Bookmark } from "./cursor.js";
import type { RowKey } from "./marks.js";
import type { PageSource } from "./types.js";

/** A place among a source's rows. `index` counts on into the batches after `batch`. */
export interface Spot {
  batch: Batch;
  index: number;
}

/** What one draft of the page found. */
interface Reading extends Progress, Spot {
  /** How many of its places have no row yet. */
  need: number;
  /** How many duplicates were passed over. */
  passed: number;
  /** The last batch that had something new. */
  lastNew: Batch | undefined;
  sitsOut: boolean;
}

/** A track for the time of one page. */
export interface PageTrack extends Track<PageSource<unknown>>, Reading {
  bookmark: Bookmark;
  rowKey: RowKey;
  /** Where the page begins. */
  start: Spot;
  /** Where a lap begins. Later laps on the page use its rows again. */
  lapStart: Batch;
  /** The batches fetched, in order. */
  fetched: Batch[];
  hasFailed: boolean;
}

export type PageMix = Mix<PageTrack>;

/** Stands for a row that is still to be fetched. */
export const MISSING = {};

/** How many answers in a row with nothing new a page waits for. */
const PATIENCE = 10;

export const firstReading = ({
  start,
  bookmark,
}: Pick<PageTrack, "start" | "bookmark">): Reading => ({
  batch: start.batch,
  index: start.index,
  held: undefined,
  hasGiven: bookmark.hasGiven,
  isDropped: false,
  need: 0,
  passed: 0,
  lastNew: undefined,
  sitsOut: false,
});

/** How many more times the page may ask this source without getting anything new. */
export const triesLeft = ({ fetched, lastNew, hasFailed }: PageTrack): number =>
  hasFailed ? 0 : PATIENCE - (fetched.length - 1 - fetched.lastIndexOf(lastNew as Batch));

/** Moves `spot` on to the batch that its index falls in, or as near as has been fetched. */
export function enterBatch(spot: Spot): void {
  while (spot.batch.next && spot.batch.rows && spot.index >= spot.batch.rows.length) {
    spot.index -= spot.batch.rows.length;
    spot.batch = spot.batch.next;
  }
}

export function readRow(track: PageTrack): IteratorResult<unknown> {
  enterBatch(track);
  const { rows } = track.batch;
  if (!rows) return { value: MISSING };
  return track.index < rows.length
    ? { value: rows[track.index++] }
    : { done: true, value: undefined };
}
