// Users store seeds, so the draws here, and their order, must never change.
import { refuse } from "../../core/refuse.js";
import { insert, takeFirst } from "./heap.js";
import { leftIn, takeTurns, type Track } from "./track.js";

/**
 * A source's items lie a step apart on a circle, from a random `phase`, and each is moved on by up
 * to half a step. `time` is where the next one lies, from 0 to 1.
 */
interface JitteredTrack extends Track {
  phase: number;
  /** How far the last item is moved. It is drawn first, since it may wrap round to the start. */
  lastMove: number;
}

/** How far the longest source may stray from its share, when the others happen to bunch up. */
const MAX_DRIFT = 2.5;

/** Spreads sources, none of them empty, at gaps that vary. */
export function spreadWithJitter(
  sources: (readonly unknown[])[],
  total: number,
  jitter: true | (() => number),
): unknown[] {
  const result = Array<unknown>(total);
  let position = 0;
  const heap: JitteredTrack[] = [];

  // `shuffleInPlace` has the same check inline: sharing it would cost the root bytes.
  function draw(): number {
    const random = jitter === true ? Math.random() : jitter();
    if (typeof random !== "number" || !(random >= 0 && random < 1)) {
      refuse("jitter()", "in [0, 1)", random, RangeError);
    }
    return random;
  }

  function setTime(track: JitteredTrack): JitteredTrack {
    const { items, index, phase, lastMove } = track;
    const step = phase + lastMove < 1 ? index : index - 1;
    const move = step < 0 || step >= items.length - 1 ? lastMove : draw() / 2;
    track.time = (step + phase + move) / items.length;
    return track;
  }

  function enqueue(track: JitteredTrack): void {
    if (leftIn(track)) insert(heap, track);
  }

  function emit(track: JitteredTrack): JitteredTrack {
    result[position++] = track.items[track.index++];
    return setTime(track);
  }

  const tracks = sources.map((items, rank) =>
    setTime({ items, index: 0, time: 0, rank, phase: draw(), lastMove: draw() / 2 }),
  );
  const longest = takeTurns(tracks, total, enqueue, () => emit(takeFirst(heap)));

  // From here on, each other item must stand between two of the longest source's.
  heap.length = 0;
  tracks.filter((track) => track !== longest).forEach(enqueue);
  function goesOn({ time }: Track): boolean {
    const lead = longest.index - (position * longest.items.length) / total;
    const isDue = Math.abs(lead) < MAX_DRIFT ? longest.time < time : lead < 0;
    return isDue && 2 * leftIn(longest) > total - position;
  }
  while (heap.length) {
    do emit(longest);
    while (goesOn(heap[0]));
    enqueue(emit(takeFirst(heap)));
  }
  while (position < total) emit(longest);
  return result;
}
