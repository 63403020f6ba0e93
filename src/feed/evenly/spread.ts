// Users store seeds, so the order here must never change.
import { insert, takeFirst } from "./heap.js";
import { leftIn, takeTurns, type Track } from "./track.js";

/**
 * Spreads sources, none of them empty. Their order settles ties, unless there are `ranks`: one for
 * each source to begin with, then one for each position, which goes to the source emitted there.
 */
export function spread(
  sources: (readonly unknown[])[],
  total: number,
  ranks?: Uint32Array,
): unknown[] {
  const result = Array<unknown>(total);
  let position = 0;
  // The sources that have had their fair share so far, and those that are behind it. While
  // one is ahead, its `time` is the first position for its next item; while behind, the last.
  const ahead: Track[] = [];
  const behind: Track[] = [];

  function enqueue(track: Track): void {
    track.time = Math.floor((track.index * total) / track.items.length);
    if (leftIn(track)) insert(ahead, track);
  }

  /** Of the sources that are behind, the one due first; failing that, the next to fall behind. */
  function dequeue(): Track {
    while (ahead.length && (ahead[0].time <= position || !behind.length)) {
      const track = takeFirst(ahead);
      track.time = Math.ceil(((track.index + 1) * total) / track.items.length);
      insert(behind, track);
    }
    return takeFirst(behind);
  }

  function emit(track: Track): Track {
    if (ranks) track.rank = ranks[sources.length + position];
    result[position++] = track.items[track.index++];
    return track;
  }

  const tracks = sources.map((items, place) => ({
    items,
    index: 0,
    time: 0,
    rank: ranks?.[place] ?? place,
  }));
  const longest = takeTurns(tracks, total, enqueue, () => emit(dequeue()));

  // What is left of the longest is cut into even runs around the others.
  const most = leftIn(longest);
  const runs = total - position - most + 1;
  const middleOfNext = (): number => most - leftIn(longest) + 0.5;
  for (let run = 1; run < runs; run++) {
    const end = (run * most) / runs;
    while (middleOfNext() < end) emit(longest);
    let other = dequeue();
    if (other === longest) other = dequeue();
    if (middleOfNext() === end && longest.rank < other.rank) emit(longest);
    enqueue(emit(other));
  }
  while (position < total) emit(longest);
  return result;
}
