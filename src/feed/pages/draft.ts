// A draft is the page as the rows fetched so far would make it, if no source were about to end.
// A source that ends only gives its places to others, so a draft never needs too many rows.
import { Schedule } from "../../core/schedule.js";
import type { Saved } from "./cursor.js";
import {
  firstReading,
  MISSING,
  readRow,
  triesLeft,
  type PageMix,
  type PageTrack,
} from "./reading.js";

/** A schedule as it stood when the page before ended. */
export function resume(mix: PageMix, { turn, taken, emitted, shown }: Saved): Schedule<PageTrack> {
  const schedule = new Schedule(mix);
  return Object.assign(schedule, {
    turn: schedule.turns[turn],
    taken,
    emitted,
    shown: new Set(shown),
  });
}

export function standingOf(schedule: Schedule<PageTrack>): Omit<Saved, "bookmarks"> {
  const { turns, turn, taken, emitted, shown } = schedule;
  return { turn: turns.indexOf(turn), taken, emitted, shown: [...shown] as string[] };
}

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
