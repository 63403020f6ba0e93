// Setting a mix up for one page.
import { keyOf, type Mix, type Track } from "../../core/mix.js";
import { refuse } from "../../core/refuse.js";
import type { Batch } from "./batch.js";
import type { Bookmark } from "./cursor.js";
import { hash } from "./hash.js";
import { firstReading, MISSING, type PageMix, type PageTrack } from "./reading.js";
import type { PageSource } from "./types.js";

function hashKey(key: unknown): string | undefined {
  if (key === undefined || key === null) return undefined;
  if (!["string", "number", "bigint"].includes(typeof key)) {
    refuse("key()", "a string, a number or a BigInt", key);
  }
  return hash(`${typeof key} ${key}`);
}

/** `key` as a page uses it: hashed, and asked once for an item however many drafts there are. */
function hashing(key: (item: unknown) => unknown): (item: unknown) => string | undefined {
  const hashes = new Map<unknown, string | undefined>([[MISSING, undefined]]);
  return (item) => {
    if (!hashes.has(item)) hashes.set(item, hashKey(key(item)));
    return hashes.get(item);
  };
}

/** A copy of `mix` with tracks of its own, each at its bookmark. */
export function setUpMix(mix: Mix<Track<PageSource<unknown>>>, bookmarks: Bookmark[]): PageMix {
  const tracks = new Map<unknown, PageTrack>();
  const copy = { ...mix, tracks, key: mix.key && hashing(mix.key) };
  for (const track of mix.tracks.values()) {
    const { source, entry, fill } = track;
    const bookmark = bookmarks[tracks.size];
    const { json, index, isSpent } = bookmark;
    const batch: Batch = { json, rows: isSpent ? [] : undefined };
    const start = { batch, index };
    tracks.set(source, {
      source,
      entry,
      fill,
      bookmark,
      rowKey: (row) => keyOf(copy, track, row) as string | undefined,
      start,
      lapStart: json || isSpent ? { json: "" } : batch,
      fetched: [],
      hasFailed: false,
      ...firstReading({ start, bookmark }),
    });
  }
  return copy;
}
