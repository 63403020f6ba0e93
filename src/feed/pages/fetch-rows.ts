import { fetchBatch, MAX_SIZE, type Batch } from "./batch.js";
import { findIndex } from "./marks.js";
import { triesLeft, type PageTrack } from "./reading.js";

/** Fetches what the last draft found a track to need, asking again while answers are short. */
export async function fetchRows(track: PageTrack): Promise<void> {
  // The first duplicates are replaced one for one. After that each request is about three times
  // the last, so that a long run takes few.
  const extra = 2 * Math.max(0, track.passed - track.need);
  let missing = track.index + track.need;
  let batch: Batch | undefined = track.batch;
  for (let tries = triesLeft(track); tries && missing > 0 && batch && !track.hasFailed; tries--) {
    missing -= await fetchBatch(track, batch, Math.min(missing + extra, MAX_SIZE));
    track.fetched.push(batch);
    batch = batch.next;
  }
}

/** The first fetch of a track whose answer was half read, which also finds where to go on. */
export async function resumeRows(track: PageTrack, shown: string[]): Promise<void> {
  const { start, fetched, bookmark, rowKey } = track;
  const rows = (): unknown[] => fetched.flatMap((batch) => batch.rows);
  const isPlaceFound = (): boolean => {
    const [index, isCertain] = findIndex(rows(), bookmark, rowKey, shown);
    start.index = index;
    return isCertain;
  };

  try {
    await fetchRows(track);
    const { next } = fetched[fetched.length - 1];
    if (next && rows().length < start.index) return;
    if (isPlaceFound() || !next) return;
    // New rows may have pushed the place into the next answer.
    await fetchBatch(track, next, track.need);
    fetched.push(next);
    isPlaceFound();
  } catch (error) {
    // The next page starts over from the same bookmark.
    start.batch.rows = undefined;
    start.index = bookmark.index;
    throw error;
  }
}
