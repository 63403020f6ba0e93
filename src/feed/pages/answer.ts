// Asking a source once.
import type { Track } from "../../core/mix.js";
import { refuse } from "../../core/refuse.js";
import { fromJson, isSame, toJson } from "./json.js";
import type { PageAnswer, PageSource } from "./types.js";

/** What a source gave for one request, checked. Its cursors are JSON. */
export interface Answer {
  /** The cursor that it was asked with. */
  from: string;
  rows: unknown[];
  /** The cursor of the next answer. Absent when the source is spent. */
  next?: string;
  /** Whether it has no more rows than were asked for. */
  isSized?: boolean;
  /** Whether it ends the source in a way that a request for too few rows can cause. */
  isDoubtfulEnd?: boolean;
  /** The cursor right after a row, if the source can tell. `isNew` is false for a duplicate. */
  cursorAfter?: (index: number, isNew: boolean) => string;
}

type SourceTrack = Track<PageSource<unknown>>;

/** The most rows to ask a function for, unless the page is larger. APIs refuse large limits. */
export const MAX_REQUEST = 50;

const SPENT: unknown[] = [undefined, null, "", false];

/** An array's cursor is an index. */
function answerFrom(rows: readonly unknown[], cursor: unknown, size: number): PageAnswer<unknown> {
  const start = Number.isInteger(cursor) ? Math.max(cursor as number, 0) : 0;
  const end = start + size;
  return {
    items: rows.slice(start, end),
    cursor: end < rows.length && end,
    cursorAfter: (_, index) => start + index + 1,
  };
}

function checkAnswer({ entry, fill }: SourceTrack, answer: PageAnswer<unknown>): void {
  const name = `entry ${entry} answer`;
  if (!Array.isArray(answer?.items)) refuse(name, "{ items: [], cursor }", answer);
  if (fill === "repeat" || "cursor" in answer) return;
  // An API's own name for its cursor would end the source here, in silence.
  for (const [member, value] of Object.entries(answer)) {
    if (value && /^(next|endCursor$)/.test(member)) {
      refuse(`${name}.${member}`, 'named "cursor"', value);
    }
  }
}

export async function ask(track: SourceTrack, from: string, size: number): Promise<Answer> {
  const { source, entry } = track;
  const given = fromJson(from);
  const answer = (
    typeof source === "function" ? await source(given, size) : answerFrom(source, given, size)
  ) as PageAnswer<unknown>;
  checkAnswer(track, answer);
  const { items, cursor, cursorAfter } = answer;
  const rows = [...items];
  const isSpent = SPENT.includes(cursor);
  const isStuck = !isSpent && isSame(cursor, from);

  function checkedCursorAfter(index: number, isNew: boolean): string {
    const name = `entry ${entry} cursorAfter()`;
    const after = cursorAfter?.call(answer, rows[index], index);
    // A cursor that includes its own row is rightly the same after that duplicate.
    if (SPENT.includes(after) || (isNew && isSame(after, from))) {
      refuse(name, "a new cursor that is not empty", after);
    }
    return toJson(name, after);
  }

  return {
    from,
    rows,
    next: isSpent || isStuck ? undefined : toJson(`entry ${entry} cursor`, cursor),
    isSized: rows.length <= size,
    isDoubtfulEnd: isStuck || (isSpent && !rows.length),
    cursorAfter: typeof cursorAfter === "function" ? checkedCursorAfter : undefined,
  };
}
