import type { Timed } from "./heap.js";

export interface Track extends Timed {
  items: readonly unknown[];
  /** The index of its next item. */
  index: number;
}

export const leftIn = ({ items, index }: Track): number => items.length - index;

/**
 * The start of every spread. While no source holds over half of what is left, any may come next but
 * the last one, so each steps out for one position after its turn. Returns the source that then
 * holds over half, if only with the last item.
 */
export function takeTurns<Each extends Track>(
  tracks: Each[],
  total: number,
  enqueue: (track: Each) => void,
  emitNext: () => Each,
): Each {
  // How many sources have each number of items left, which keeps `most` known at no cost.
  let most = tracks.reduce((longest, track) => Math.max(longest, leftIn(track)), 0);
  const tally = new Uint32Array(most + 1);
  for (const track of tracks) {
    tally[leftIn(track)]++;
    enqueue(track);
  }

  let last: Each | undefined;
  for (let left = total; 2 * most <= left; left--) {
    const track = emitNext();
    if (last) enqueue(last);
    last = track;
    tally[leftIn(track) + 1]--;
    tally[leftIn(track)]++;
    if (!tally[most]) most--;
  }
  if (last) enqueue(last);
  return tracks.find((track) => leftIn(track) === most) as Each;
}
