// Asking a source once.
import type { Track } from "../../core/mix.js";
import { refuse } from "../../core/refuse.js";
import type { Answer, PageSource } from "./types.js";

/** The most rows in a page, and the most that a source is asked for. */
export const MAX_SIZE = 10_000;

/** The rows of a source from one of its cursors on. Batches form a chain to the end of a lap. */
export interface Batch {
  /** That cursor as JSON, or "" at the start. As text, no source can change it. */
  json: string;
  /** Absent until it is fetched. */
  rows?: unknown[];
  /** Absent also when the source is spent after these rows. */
  next?: Batch;
  /** Whether the source gave no more than it was asked for. */
  isSized?: boolean;
}

const SPENT: unknown[] = [undefined, null, "", false];

/** An array's cursor is an index. */
function answerFrom(rows: readonly unknown[], cursor: unknown, size: number): Answer<unknown> {
  const start = Number.isInteger(cursor) ? (cursor as number) : 0;
  const end = start + size;
  return { items: rows.slice(start, end), cursor: end < rows.length && end };
}

/** Whether `value` is the same as `parsed`, which came from `JSON.parse`. */
function isSame(value: unknown, parsed: unknown): boolean {
  if (Object(value) !== value || Object(parsed) !== parsed) return Object.is(value, parsed);
  const [ours, theirs] = [value, parsed] as Record<string, unknown>[];
  // By name, since an object may come from another realm.
  const kindOf = (object: object): string =>
    Object.getPrototypeOf(object)?.constructor?.name ?? "Object";
  return (
    kindOf(ours) === kindOf(theirs) &&
    Object.keys(ours).length === Object.keys(theirs).length &&
    Object.keys(theirs).every((name) => isSame(ours[name], theirs[name]))
  );
}

function toJson(cursor: unknown, entry: number): string {
  try {
    const json = JSON.stringify(cursor);
    if (isSame(cursor, JSON.parse(json))) return json;
  } catch {
    // A BigInt, a function or a cycle is refused below.
  }
  refuse(`entry ${entry} cursor`, "a value that JSON keeps as it is", cursor);
}

const fromJson = (json: string): unknown => (json ? JSON.parse(json) : undefined);

/** Fills in `batch`, and returns how many rows it got. */
export async function fetchBatch(
  { source, entry }: Track<PageSource<unknown>>,
  batch: Batch,
  size: number,
): Promise<number> {
  const from = fromJson(batch.json);
  const answer =
    typeof source === "function" ? await source(from, size) : answerFrom(source, from, size);
  if (!Array.isArray(answer?.items))
    refuse(`entry ${entry} answer`, "{ items: [], cursor }", answer);
  const { items, cursor } = answer;
  if (!SPENT.includes(cursor) && !isSame(cursor, fromJson(batch.json))) {
    batch.next = { json: toJson(cursor, entry) };
  }
  batch.rows = [...items];
  batch.isSized = items.length <= size;
  return items.length;
}
