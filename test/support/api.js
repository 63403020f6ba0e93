import { vi } from "vitest";
import { lehmer } from "./random.js";

/** How many rows an API reads when it is asked for `size`. */
export const limits = {
  exact: (size) => size,
  oneMore: (size) => size + 1,
  atMostSeven: (size) => Math.min(size, 7),
  atLeastTen: (size) => Math.max(size, 10),
  always20: () => 20,
  always25: () => 25,
};

/**
 * A source with the habits of real APIs. Its rows are `{ id, post }`, newest first, with the ids
 * `length` down to 1. Its cursor is the last id that it gave, as in Mastodon.
 */
export function api(length, habits = {}) {
  const { limit = limits.exact, isHidden = () => false, postOf = (id) => id } = habits;
  const random = lehmer(habits.seed ?? 1);
  let newest = length;
  const deleted = new Set();

  const source = vi.fn((cursor, size) => {
    if (size > (habits.refusesOver ?? Infinity)) throw new Error(`A limit of ${size} is refused.`);
    const ids = [];
    let id = cursor === undefined ? newest : habits.isInclusive ? cursor : cursor - 1;
    for (; id > 0 && ids.length < limit(size); id--) if (!deleted.has(id)) ids.push(id);
    const visible = ids.filter((each) => !isHidden(each));
    const rows = visible.map((each) => ({
      id: each,
      post: postOf(each),
      likes: habits.isEdited ? random() : 0,
    }));
    const ranked = rows.map((row) => [habits.isShuffled ? random() : 0, row]);
    return {
      items: ranked.sort(([a], [b]) => a - b).map(([, row]) => row),
      cursor: habits.seesItsEnd && id === 0 ? null : visible.at(-1),
      cursorAfter: habits.hasCursorAfter ? (row) => row.id : undefined,
    };
  });
  return Object.assign(source, {
    gain: (count) => (newest += count),
    remove: (id) => deleted.add(id),
  });
}

/** The oracle: what a plain loop over `source` reads. */
export function plainLoop(source, size) {
  const rows = [];
  for (let cursor; ;) {
    const answer = source(cursor, size);
    rows.push(...answer.items);
    if (!answer.cursor || answer.cursor === cursor) return rows;
    cursor = answer.cursor;
  }
}
