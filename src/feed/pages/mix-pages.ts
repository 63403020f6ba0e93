import type { Track } from "../../core/mix.js";
import { refuse } from "../../core/refuse.js";
import { readSequence } from "../../core/sequence.js";
import type { FillStrategy } from "../../core/types.js";
import { readCursor, writeCursor } from "./cursor.js";
import { readPage } from "./page.js";
import type { PagedFeed, PageEntry, PageOptions, PageSource } from "./types.js";

type RowOf<Source> = Source extends readonly (infer T)[]
  ? T
  : Source extends (...args: never[]) => infer Result
    ? Extract<Awaited<Result>, { items: readonly unknown[] }>["items"][number]
    : never;

const MAX_SIZE = 10_000;
const MAX_REMEMBER = 100_000;

function checkRange(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    refuse(name, `an integer from ${least} to ${most}`, value, RangeError);
  }
}

function startTrack(
  source: unknown,
  entry: number,
  fill: FillStrategy,
): Track<PageSource<unknown>> {
  if (typeof source !== "function" && !Array.isArray(source)) {
    refuse(`entry ${entry} source`, "an array or a function", source);
  }
  return { source: source as PageSource<unknown>, entry, fill };
}

/**
 * Pages a mix by cursor, for an infinite feed. To jump to a numbered page, see `mixRemote`.
 *
 * A source is an array, or a sync or async function `(cursor, size) => ({ items, cursor })`. If its
 * API can continue from any row, also return `cursorAfter`. The feed is such a function too, and
 * stores nothing between calls. Duplicates are caught only with `key`.
 *
 * `fill` defaults to "skip", and there is no default limit. A cursor is neither secret nor signed,
 * so a source must treat its own as user input.
 *
 * @example
 * async function posts(before, size) {
 *   const rows = await newest(before, Math.min(size + 1, 100));
 *   return { items: rows, cursor: rows.at(-1)?.id, cursorAfter: (row) => row.id };
 * }
 * const feed = mixPages([4, posts], [1, ads], { until: posts, repeat: [ads] });
 * const { items, cursor } = await feed(cursorFromTheClient, 20);
 */
export function mixPages<T>(
  ...args: PageEntry<T>[] | [...entries: PageEntry<T>[], options: PageOptions<T> | undefined]
): PagedFeed<T>;
export function mixPages<Entries extends readonly PageEntry<unknown>[]>(
  ...entries: Entries
): PagedFeed<RowOf<Entries[number][1]>>;
export function mixPages<Entries extends readonly PageEntry<unknown>[]>(
  ...args: [...entries: Entries, options: PageOptions<RowOf<Entries[number][1]>> | undefined]
): PagedFeed<RowOf<Entries[number][1]>>;
export function mixPages(...args: unknown[]): PagedFeed<unknown> {
  const mix = readSequence(args, startTrack);
  const { remember = 200 } = mix.options as PageOptions;
  checkRange("remember", remember, 0, MAX_REMEMBER);
  const latest = (keys: string[]): string[] => keys.slice(Math.max(0, keys.length - remember));

  return async (cursor, size) => {
    checkRange("size", size, 1, MAX_SIZE);
    const saved = readCursor(cursor, mix.entries.length, mix.tracks.size);
    const [items, next] = await readPage(mix, { ...saved, shown: latest(saved.shown) }, size);
    return {
      items,
      cursor: next && writeCursor({ ...next, shown: latest(next.shown) }, mix.entries.length),
    };
  };
}
