// One page: draft it, fetch what it lacks, and draft again until nothing is missing.
import { report } from "../../core/mix.js";
import { Schedule, type Standing } from "../../core/schedule.js";
import { bookmarkOf, endOf, isOverfetched, refetch, type End } from "./bookmark.js";
import type { Bookmark, Saved } from "./cursor.js";
import { draft } from "./draft.js";
import { fetchRows, resumeRows } from "./fetch-rows.js";
import { MISSING, type PageMix, type PageTrack } from "./reading.js";

/** Reads up to `size` items, and leaves `items` open. */
function take(items: Iterator<unknown>, size: number): unknown[] {
  const taken: unknown[] = [];
  while (taken.length < size) {
    const step = items.next();
    if (step.done) break;
    taken.push(step.value);
  }
  return taken;
}

/** Gives the page after `saved`, and where the next begins if there is one. */
export async function readPage(
  mix: PageMix,
  saved: Saved,
  size: number,
): Promise<[items: unknown[], next?: Saved]> {
  const tracks = [...mix.tracks.values()];
  const until = mix.tracks.get(mix.until);
  const errors: unknown[] = [];

  /** A source that fails sits out the page, unless its error rejects that. */
  async function attempt<Result>(
    track: PageTrack,
    fetching: Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return await fetching;
    } catch (error) {
      if (track.hasFailed) return;
      track.hasFailed = true;
      errors.push(error);
      report(mix, track, error);
    }
  }

  function topUp(track: PageTrack): Promise<void> {
    const isHalfRead = track.start.index > 0 && !track.fetched.length;
    return attempt(track, isHalfRead ? resumeRows(track, saved.shown) : fetchRows(track));
  }

  const settle = async (end: End): Promise<Bookmark> =>
    bookmarkOf(end, isOverfetched(end) ? await attempt(end.track, refetch(end)) : undefined);

  try {
    for (;;) {
      const schedule = new Schedule(mix, saved);
      const drafted = draft(mix, schedule);
      const items = take(drafted, size);
      // The row that shows `until` to have more is asked for alone: with the others, it would
      // leave their answer half read.
      if (until?.held?.value === MISSING) until.need ||= 1;
      const lacking = tracks.filter(({ need }) => need);
      if (lacking.length) {
        await Promise.all(lacking.map(topUp));
        continue;
      }

      const standing = schedule.save() as Standing<string>;
      const ends = tracks.map(endOf);
      // Drafting one item further shows whether the feed is known to end here.
      const hasNoMore = drafted.next().done;
      if (hasNoMore && (schedule.isOver || !tracks.some(({ sitsOut }) => sitsOut))) return [items];
      if (!items.length && errors.length && !until) throw errors[0];
      return [items, { bookmarks: await Promise.all(ends.map(settle)), ...standing }];
    }
  } finally {
    // After a rejection, nothing more is asked for or reported.
    for (const track of tracks) track.hasFailed = true;
  }
}
