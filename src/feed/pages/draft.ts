// A draft is the page as the rows fetched so far would make it, if no source were about to end.
// A source that ends only gives its positions to others, so a draft never needs too many rows.
import type { Mix, Track } from "../../core/mix.js";
import { Schedule, type Progress, type Standing } from "../../core/schedule.js";
import type { PageTrack } from "./page-track.js";
import { END, MISSING } from "./rows.js";
import type { Tally } from "./tally.js";

/** A draft's own record of a track, which is what its schedule works on. */
interface Reader extends Track, Progress, Tally {
  pageTrack: PageTrack;
}

export interface Draft {
  items: unknown[];
  /** The page is finished when no tally has a `need`. */
  tallies: [PageTrack, Tally][];
  standing: Standing;
  /** Whether the feed is known to end with this page. Only for a page that is finished. */
  isLast(): boolean;
}

function readerOf(pageTrack: PageTrack): Reader {
  return {
    ...pageTrack.track,
    pageTrack,
    held: undefined,
    hasGiven: pageTrack.bookmark.hasGiven,
    isDropped: false,
    index: pageTrack.start,
    lastNew: -1,
    need: 0,
    passed: 0,
  };
}

function read(reader: Reader): IteratorResult<unknown> {
  const value = reader.pageTrack.rowAt(reader.index);
  if (value !== END && value !== MISSING) reader.index++;
  return { value, done: value === END };
}

/** The row of `until` that was read ahead is put back. */
function tallyOf({ index, lastNew, need, passed, hasGiven, held }: Reader): Tally {
  const tally = { index, lastNew, need, passed, hasGiven };
  if (!held) return tally;
  // A missing one is asked for alone: with the others, it would leave their answer half read.
  return held.value === MISSING ? { ...tally, need: need || 1 } : { ...tally, index: index - 1 };
}

export function draft(mix: Mix<Track>, tracks: PageTrack[], from: Standing, size: number): Draft {
  const readers = new Map(tracks.map((track) => [track.track.source, readerOf(track)]));
  const schedule = new Schedule({ ...mix, tracks: readers }, from);
  let anySitsOut = false;

  /** The next item, which may be `MISSING`, or `END` when there is none. */
  function nextItem(): unknown {
    for (let reader = schedule.findDue(); reader; reader = schedule.findDue()) {
      const step = reader.held ?? read(reader);
      if (step.value === MISSING && !reader.need && !reader.pageTrack.canAsk(reader)) {
        anySitsOut = reader.isDropped = true;
        if (reader.source === mix.until) break;
      } else if (schedule.accept(reader, step)) {
        if (step.value === MISSING) reader.need++;
        else reader.lastNew = reader.index - 1;
        return step.value;
      } else if (!step.done) {
        if (!reader.held) reader.passed++;
      } else if (!reader.isDropped) {
        reader.index = reader.pageTrack.lapStart();
      }
    }
    return END;
  }

  const items: unknown[] = [];
  while (items.length < size) {
    const item = nextItem();
    if (item === END) break;
    items.push(item);
  }
  return {
    items,
    tallies: [...readers.values()].map((reader) => [reader.pageTrack, tallyOf(reader)]),
    standing: schedule.save(),
    // It drafts one item further.
    isLast: () => nextItem() === END && (schedule.isOver || !anySitsOut),
  };
}
