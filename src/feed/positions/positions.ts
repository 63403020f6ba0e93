// The arithmetic of positions. An item's ordinal is how many items its source emitted before it,
// over all laps. Sums and products here are exact below 2 ** 53. Above that they may round, but
// never back under it, and every position is under it: so comparisons stay right.
import type { Track } from "../../core/mix.js";

/** The track of a source whose length is known. */
export interface SizedTrack<Source> extends Track<Source> {
  length: number;
  /** How many items it emits in a full round, over all the entries that name it. */
  share: number;
}

export interface Turn<Source> {
  track: SizedTrack<Source>;
  count: number;
  /** How many items its source emits earlier in the same round. */
  before: number;
}

export interface Pattern<Source> {
  /** The entries whose source is not empty. */
  turns: Turn<Source>[];
  /** Whether any source drops out when spent. "stop" goes as "repeat" does, up to the feed's end. */
  skips: boolean;
}

const firstOrdinal = ({ track, before }: Turn<unknown>, round: number): number =>
  round * track.share + before;

/** How many items a turn emits in `round`. */
const turnSize = (turn: Turn<unknown>, round: number): number =>
  turn.track.fill === "skip"
    ? Math.max(0, Math.min(turn.count, turn.track.length - firstOrdinal(turn, round)))
    : turn.count;

/** The position at which `round` begins. */
function roundStart({ turns }: Pattern<unknown>, round: number): number {
  let position = 0;
  for (const { track, before } of turns) {
    // Each source counts once, at its first turn.
    if (before) continue;
    position += Math.min(round * track.share, track.fill === "skip" ? track.length : Infinity);
  }
  return position;
}

/** The round that holds `position`. */
function roundAt(pattern: Pattern<unknown>, position: number): number {
  if (!pattern.skips) return Math.floor(position / roundStart(pattern, 1));
  // Rounds shrink as sources drop out, so settle the answer bit by bit: 53 steps for any feed.
  let round = 0;
  for (let bit = 2 ** 52; bit >= 1; bit /= 2) {
    if (roundStart(pattern, round + bit) <= position) round += bit;
  }
  return round;
}

/** The position of an ordinal of a source that is not empty, if the feed went on that far. */
export function ordinalPosition(
  pattern: Pattern<unknown>,
  track: SizedTrack<unknown>,
  ordinal: number,
): number {
  const round = Math.floor(ordinal / track.share);
  let position = roundStart(pattern, round);
  for (const turn of pattern.turns) {
    const offset = ordinal - firstOrdinal(turn, round);
    if (turn.track === track && offset < turn.count) {
      position += offset;
      break;
    }
    position += turnSize(turn, round);
  }
  return position;
}

/** Where a source under "stop" would first begin its second lap, or `Infinity`. */
export function stopPosition(pattern: Pattern<unknown>): number {
  const stopping = pattern.turns.filter(({ track }) => track.fill === "stop");
  let round = Infinity;
  for (const { track } of stopping) round = Math.min(round, Math.floor(track.length / track.share));
  const first = stopping.find((turn) => firstOrdinal(turn, round) + turn.count > turn.track.length);
  return first ? ordinalPosition(pattern, first.track, first.track.length) : Infinity;
}

/** The source and ordinal at each position from `start` up to `end`, which are inside the feed. */
export function* ordinals<Source>(
  pattern: Pattern<Source>,
  start: number,
  end: number,
): Generator<[track: SizedTrack<Source>, ordinal: number], void> {
  if (start >= end) return;
  let { turns } = pattern;
  let round = roundAt(pattern, start);
  let position = roundStart(pattern, round);
  for (; position < end; round++) {
    let anySpent = false;
    for (const turn of turns) {
      const first = firstOrdinal(turn, round);
      const size = Math.min(turnSize(turn, round), end - position);
      for (let taken = Math.max(0, start - position); taken < size; taken++) {
        yield [turn.track, first + taken];
      }
      position += size;
      if (!size) anySpent = true;
    }
    if (anySpent) turns = turns.filter((turn) => turnSize(turn, round));
  }
}
