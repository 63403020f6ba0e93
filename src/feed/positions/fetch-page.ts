import { report, type Mix } from "../../core/mix.js";
import { refuse } from "../../core/refuse.js";
import type { Plan } from "./plan.js";
import { ordinals, type SizedTrack } from "./positions.js";
import type { RemoteSource } from "./types.js";

type RemoteTrack = SizedTrack<RemoteSource<unknown>>;

/** Rows that one source is asked for, from `start` up to `end`, and those that it has given. */
interface Range {
  track: RemoteTrack;
  start: number;
  end: number;
  rows: unknown[];
}

/** The one or two ranges that hold `count` items from `ordinal` on. The later rows come first. */
function rangesOf(track: RemoteTrack, ordinal: number, count: number): Range[] {
  const { length } = track;
  const range = (start: number, end: number): Range => ({ track, start, end, rows: [] });
  if (count >= length) return [range(0, length)];
  const start = ordinal % length;
  const end = start + count;
  return end <= length ? [range(start, end)] : [range(start, length), range(0, end - length)];
}

/** Asks until the range is full, since a source may cap its pages. An empty answer ends it. */
async function fillRange(
  { track, start, end, rows }: Range,
  isWanted: () => boolean,
): Promise<void> {
  while (start + rows.length < end && isWanted()) {
    const from = start + rows.length;
    const answer = await track.source.slice(from, end);
    const name = `entry ${track.entry} slice(${from}, ${end})`;
    if (!Array.isArray(answer)) refuse(name, "an array of rows", answer);
    if (answer.length > end - from) {
      refuse(`${name} length`, `at most ${end - from}`, answer.length, RangeError);
    }
    if (!answer.length) return;
    for (const row of answer) rows.push(row);
  }
}

/**
 * Fills all the ranges in parallel. A source that fails is taken out of `ranges`, and asked for
 * nothing more; nor is any other, once the page has failed.
 */
async function fillRanges(mix: Mix<RemoteTrack>, ranges: Map<RemoteTrack, Range[]>): Promise<void> {
  const fillings = [...ranges].map(async ([track, own]) => {
    try {
      await Promise.all(own.map((range) => fillRange(range, () => ranges.has(track))));
    } catch (error) {
      if (ranges.delete(track)) report(mix, track, error);
    }
  });
  try {
    await Promise.all(fillings);
  } catch (error) {
    ranges.clear();
    throw error;
  }
}

/** Fetches the rows at the positions from `start` up to `end`, leaving out those that are gone. */
export async function fetchPage(
  plan: Plan<RemoteSource<unknown>>,
  start: number,
  end: number,
): Promise<unknown[]> {
  // A source's ordinals on a page have no gaps, so the first and a count describe them.
  const needs = new Map<RemoteTrack, { first: number; count: number }>();
  for (const [track, ordinal] of ordinals(plan, start, end)) {
    const need = needs.get(track);
    if (need) need.count++;
    else needs.set(track, { first: ordinal, count: 1 });
  }

  const ranges = new Map<RemoteTrack, Range[]>();
  needs.forEach(({ first, count }, track) => ranges.set(track, rangesOf(track, first, count)));
  await fillRanges(plan.mix, ranges);

  const page: unknown[] = [];
  for (const [track, ordinal] of ordinals(plan, start, end)) {
    const index = ordinal % track.length;
    const range = ranges.get(track)?.find((candidate) => candidate.start <= index);
    if (range && index - range.start < range.rows.length) {
      page.push(range.rows[index - range.start]);
    }
  }
  return page;
}
