import { refuseShuffle } from "../../core/mix.js";
import { refuse } from "../../core/refuse.js";
import { checkCallback } from "../../core/values.js";
import { fetchPage } from "./fetch-page.js";
import { layoutOf, pageBounds } from "./layout.js";
import { orderOf } from "./order.js";
import { planFeed } from "./plan.js";
import type { RemoteEntry, RemoteFeed, RemoteOptions, RemoteSource } from "./types.js";

/** The union of the row types in a list of entries. */
type RowOf<Entries extends readonly RemoteEntry<unknown>[]> = Awaited<
  ReturnType<Entries[number][1]["slice"]>
>[number];

/** How many positions iteration fetches at a time. */
const BATCH = 100;

function lengthOf(source: unknown, entry: number): number {
  const candidate = source as RemoteSource<unknown>;
  if (Object(source) !== source || typeof candidate.slice !== "function") {
    refuse(`entry ${entry} source`, "{ length, slice(start, end) }", source);
  }
  const { length } = candidate;
  if (!Number.isSafeInteger(length) || length < 0) {
    refuse(`entry ${entry} length`, "a non-negative safe integer", length, RangeError);
  }
  return length;
}

/**
 * Numbered pages from sources that are not in memory, each `{ length, slice(start, end) }`. A page
 * fetches only its own rows, and any server can serve any page.
 *
 * By default, rows can be repeated or left out: `{ until: posts }` shows every post once. A row
 * that is added or deleted between pages shifts the others. For an infinite feed, see `mixPages`.
 *
 * @example
 * const posts = { length: 1200, slice: (start, end) => fetchPosts(start, end) };
 * await mixRemote([7, posts], [1, ads], { until: posts }).slice(40, 60);
 */
export function mixRemote<T>(
  ...args: RemoteEntry<T>[] | [...entries: RemoteEntry<T>[], options: RemoteOptions | undefined]
): RemoteFeed<T> & AsyncIterable<T>;
export function mixRemote<Entries extends readonly RemoteEntry<unknown>[]>(
  ...entries: Entries
): RemoteFeed<RowOf<Entries>> & AsyncIterable<RowOf<Entries>>;
export function mixRemote<Entries extends readonly RemoteEntry<unknown>[]>(
  ...args: [...entries: Entries, options: RemoteOptions | undefined]
): RemoteFeed<RowOf<Entries>> & AsyncIterable<RowOf<Entries>>;
// No call gets this far. A mock's type is read off the last signature, and needs no iterator.
export function mixRemote<Entries extends readonly RemoteEntry<unknown>[]>(
  ...args: [...entries: Entries, options: RemoteOptions | undefined]
): RemoteFeed<RowOf<Entries>>;
export function mixRemote(...args: unknown[]): RemoteFeed<unknown> & AsyncIterable<unknown> {
  const plan = planFeed<RemoteSource<unknown>>(args, lengthOf);
  refuseShuffle(plan.mix, "order the rows in the query");
  checkCallback("onError", plan.mix.onError);
  const slice = async (start?: number, end?: number): Promise<unknown[]> =>
    fetchPage(plan, ...pageBounds(plan.length, start, end));

  async function* rows(): AsyncGenerator<unknown, void> {
    for (let start = 0; start < plan.length; start += BATCH)
      yield* await slice(start, start + BATCH);
  }

  const layout = layoutOf(plan, orderOf(plan.mix));
  return Object.freeze({ ...layout, slice, [Symbol.asyncIterator]: () => rows() });
}
