import { refuse } from "../../core/refuse.js";
import type { ItemOf, MixEntry } from "../../core/types.js";
import { fromEitherEnd, layoutOf, pageBounds } from "./layout.js";
import { orderOf } from "./order.js";
import { planFeed } from "./plan.js";
import { ordinals } from "./positions.js";
import type { Feed, FeedOptions } from "./types.js";

const lengthOf = (items: unknown, entry: number): number =>
  Array.isArray(items) ? items.length : refuse(`entry ${entry} items`, "an array", items);

/**
 * The mix that `arrayMixer` would build, as a read-only view. It finds any item or page without
 * building the rest. For an infinite feed from an API, see `mixPages`. For numbered pages from a
 * table, see `mixRemote`.
 *
 * By default, items can be repeated or left out. With `{ until: posts }`, every post appears once,
 * and the last post ends the feed.
 *
 * A feed is not an array: `feed[0]` is `undefined`. Where an array is needed, as by `FlatList` or
 * lodash, pass `feed.slice()`.
 *
 * @example
 * const posts = [1, 2, 3];
 * mixFeed([2, posts], [1, ["a", "b"]], { until: posts }).slice(); // => [1, 2, "a", 3]
 */
export function mixFeed<T>(
  ...args: MixEntry<T>[] | [...entries: MixEntry<T>[], options: FeedOptions | undefined]
): Feed<T>;
export function mixFeed<Entries extends readonly MixEntry<unknown>[]>(
  ...entries: Entries
): Feed<ItemOf<Entries>>;
export function mixFeed<Entries extends readonly MixEntry<unknown>[]>(
  ...args: [...entries: Entries, options: FeedOptions | undefined]
): Feed<ItemOf<Entries>>;
export function mixFeed(...args: unknown[]): Feed<unknown> {
  const plan = planFeed<readonly unknown[]>(args, lengthOf);
  const order = orderOf(plan.mix);
  const layout = layoutOf(plan, order);

  function* items(): Generator<unknown, void> {
    for (const [track, ordinal] of ordinals(plan, 0, plan.length)) {
      yield track.source[order.indexAt(track, ordinal)];
    }
  }

  return Object.freeze<Feed<unknown>>({
    ...layout,

    at(position) {
      const location = layout.locate(fromEitherEnd(position, plan.length));
      return location?.source[location.index];
    },

    slice(start, end) {
      const [from, to] = pageBounds(plan.length, start, end);
      const page = Array<unknown>(to - from);
      let filled = 0;
      for (const [track, ordinal] of ordinals(plan, from, to)) {
        page[filled++] = track.source[order.indexAt(track, ordinal)];
      }
      return page;
    },

    // Not a generator method, which a store such as MobX would wrap into something else.
    [Symbol.iterator]: () => items(),
  });
}
