// Where each source goes on after a page.
import { fetchBatch, type Batch } from "./batch.js";
import type { Bookmark } from "./cursor.js";
import { isUnmoved, marksOf } from "./marks.js";
import { enterBatch, type PageTrack } from "./track.js";

/** A copy of a track as it is at the end of the page, with any row that was read ahead put back. */
export function endOf(track: PageTrack): PageTrack {
  const end = { ...track, index: track.held ? track.index - 1 : track.index };
  enterBatch(end);
  return end;
}

/** Whether the page left rows of an answer unread because it asked for too many. */
export const isOverfetched = ({ batch, index, fill, start, hasFailed }: PageTrack): boolean =>
  index > (batch === start.batch ? start.index : 0) &&
  Boolean(batch.isSized) &&
  index < (batch.rows as unknown[]).length &&
  fill !== "repeat" &&
  !hasFailed;

/** Asks for just the rows that were read. Its answer's cursor holds however rows come and go. */
export async function refetch(end: PageTrack): Promise<Batch> {
  const batch: Batch = { json: end.batch.json };
  await fetchBatch(end, batch, end.index);
  return batch;
}

/** `exact` is what `refetch` gave. */
export function bookmarkOf(end: PageTrack, exact?: Batch): Bookmark {
  const { batch, index, hasGiven, rowKey } = end;
  const { json, rows } = batch;
  const clean = { json: "", index: 0, marks: [], isSpent: false, hasGiven };
  if (!rows) return { ...clean, json, index, marks: index ? end.bookmark.marks : [] };
  if (index >= rows.length) return { ...clean, isSpent: true };

  const halfRead = { ...clean, json, index, marks: marksOf(rows, index, rowKey) };
  const isExact = exact?.rows?.length === index && isUnmoved(exact.rows, halfRead, rowKey);
  return isExact && exact.next ? { ...clean, json: exact.next.json } : halfRead;
}
