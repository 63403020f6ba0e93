// Where each source goes on after a page.
import { fetchBatch, type Batch } from "./batch.js";
import type { Bookmark } from "./cursor.js";
import { isUnmoved, marksOf } from "./marks.js";
import { enterBatch, type PageTrack, type Spot } from "./reading.js";

/** How far a track had got at the end of the page. */
export interface End extends Spot {
  track: PageTrack;
  hasGiven: boolean;
}

/** A row that was read ahead is put back. */
export function endOf(track: PageTrack): End {
  const { batch, index, held, hasGiven } = track;
  const end = { track, batch, index: held ? index - 1 : index, hasGiven };
  enterBatch(end);
  return end;
}

/** Whether the page left rows of an answer unread because it asked for too many. */
export const isOverfetched = ({ track, batch, index }: End): boolean =>
  index > (batch === track.start.batch ? track.start.index : 0) &&
  Boolean(batch.isSized) &&
  index < (batch.rows as unknown[]).length &&
  track.fill !== "repeat" &&
  !track.hasFailed;

/** Asks for just the rows that were read. Its answer's cursor holds however rows come and go. */
export async function refetch({ track, batch, index }: End): Promise<Batch> {
  const exact: Batch = { json: batch.json };
  await fetchBatch(track, exact, index);
  return exact;
}

/** `exact` is what `refetch` gave. */
export function bookmarkOf({ track, batch, index, hasGiven }: End, exact?: Batch): Bookmark {
  const { bookmark, rowKey } = track;
  const { json, rows } = batch;
  const clean = { json: "", index: 0, marks: [], isSpent: false, hasGiven };
  if (!rows) return { ...clean, json, index, marks: index ? bookmark.marks : [] };
  if (index >= rows.length) return { ...clean, isSpent: true };

  const halfRead = { ...clean, json, index, marks: marksOf(rows, index, rowKey) };
  const isExact = exact?.rows?.length === index && isUnmoved(exact.rows, halfRead, rowKey);
  return isExact && exact.next ? { ...clean, json: exact.next.json } : halfRead;
}
