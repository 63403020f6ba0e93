// A draft is the page as the rows fetched so far would make it, if no source were about to end.
// A source that ends only gives its places to others, so a draft never needs too many rows.
import type { Schedule } from "../../core/schedule.js";
import {
  firstReading,
  MISSING,
  readRow,
  triesLeft,
  type PageMix,
  type PageTrack,
} from "./reading.js";

/** Yields the feed's items from the start of the page, and counts on each track what it lacks. */
export function* draft(mix: PageMix, schedule: Schedule<PageTrack>): Generator<unknown, void> {
  const until = mix.tracks.get(mix.until);
  for (const track of mix.tracks.values()) Object.assign(track, firstReading(track));

  for (let track = schedule.findDue(); track; track = schedule.findDue()) {
    const step = track.held ?? readRow(track);
    if (step.value === MISSING && !track.need && triesLeft(track) <= 0) {
      track.sitsOut = track.isDropped = true;
      if (track === until) return;
    } else if (schedule.accept(track, step)) {
      if (step.value === MISSING) track.need++;
      else track.lastNew = track.batch;
      yield step.value;
    } else if (!step.done) {
      if (!track.held) track.passed++;
    } else if (!track.isDropped) {
      track.batch = track.lapStart;
      track.index = 0;
    }
  }
}
