// Users store seeds, so the order here must never change.
import { insert, takeFirst, type Timed } from "./heap.js";

/** While it is ahead, `time` is the first position for its next item; while behind, the last. */
interface Track extends Timed {
  items: readonly unknown[];
  /** The index of its next item. */
  index: number;
}

const leftIn = ({ items, index }: Track): number => items.length - index;

/**
 * Spreads sources, none of them empty. Their order settles ties, unless there are `ranks`: one for
 * each source to begin with, and then one for each position, which goes to the source emitted there.
 */
export function spread(
  sources: (readonly unknown[])[],
  total: number,
  ranks?: Uint32Array,
): unknown[] {
  const result = Array<unknown>(total);
  let position = 0;
  // The sources that have had their fair share so far, and those that are behind it.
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

  function emit(track: Track): void {
    if (ranks) track.rank = ranks[sources.length + position];
    result[position++] = track.items[track.index++];
  }

  const tracks = sources.map((items, place) => ({
    items,
    index: 0,
    time: 0,
    rank: ranks?.[place] ?? place,
  }));
  tracks.forEach(enqueue);

  // How many sources have each number of items left, which keeps `most` known at no cost.
  let most = sources.reduce((longest, { length }) => Math.max(longest, length), 0);
  const tally = new Uint32Array(most + 1);
  for (const { length } of sources) tally[length]++;

  // While no source holds over half of what is left, each steps out for one place after its turn.
  let last: Track | undefined;
  while (2 * most <= total - position) {
    const track = dequeue();
    if (last) enqueue(last);
    last = track;
    tally[leftIn(track)]--;
    emit(track);
    tally[leftIn(track)]++;
    if (!tally[most]) most--;
  }
  if (last) enqueue(last);

  // Now one does, if only the last item. It is cut into even runs around the others.
  const longest = tracks.find((track) => leftIn(track) === most) as Track;
  const runs = total - position - most + 1;
  const middleOfNext = (): number => most - leftIn(longest) + 0.5;
  for (let run = 1; run < runs; run++) {
    const end = (run * most) / runs;
    while (middleOfNext() < end) emit(longest);
    let other = dequeue();
    if (other === longest) other = dequeue();
    if (middleOfNext() === end && longest.rank < other.rank) emit(longest);
    emit(other);
    enqueue(other);
  }
  while (position < total) emit(longest);
  return result;
}
