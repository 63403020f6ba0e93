// Asking a source once.
import type { Track } from "../../core/mix.js";
import { refuse } from "../../core/refuse.js";
import { fromJson, isSame, toJson } from "./json.js";
import type { Answer as PageAnswer, PageSource } from "./types.js";

/** The most rows in a page, and the most that a source is asked for. */
export const MAX_SIZE = 10_000;

/** What a source gave for one request, checked. Its cursors are JSON. */
export interface Answer {
  /** The cursor that it was asked with. */
  from: string;
  rows: unknown[];
  /** The cursor of the next answer. Absent when the source is spent. */
  next?: string;
  /** Whether it has no more rows than were asked for. */
  isSized?: boolean;
}

const SPENT: unknown[] = [undefined, null, "", false];

/** An array's cursor is an index. */
function answerFrom(rows: readonly unknown[], cursor: unknown, size: number): PageAnswer<unknown> {
  const start = Number.isInteger(cursor) ? (cursor as number) : 0;
  const end = start + size;
  return { items: rows.slice(start, end), cursor: end < rows.length && end };
}

export async function ask(
  { source, entry }: Track<PageSource<unknown>>,
  from: string,
  size: number,
): Promise<Answer> {
  const given = fromJson(from);
  const answer =
    typeof source === "function" ? await source(given, size) : answerFrom(source, given, size);
  if (!Array.isArray(answer?.items)) {
    refuse(`entry ${entry} answer`, "{ items: [], cursor }", answer);
  }
  const { items, cursor } = answer;
  const isLast = SPENT.includes(cursor) || isSame(cursor, fromJson(from));
  return {
    from,
    rows: [...items],
    next: isLast ? undefined : toJson(`entry ${entry} cursor`, cursor),
    isSized: items.length <= size,
  };
}
