// Clients keep cursors, so every version must always open. Version 1 is fields joined by dots:
//
//   1 . entries . turn . taken . emitted . shown      once
//   . flags . index . marks . the source's cursor     for each distinct source
//   . the hash of all that comes before its dot
import { refuse } from "../../core/refuse.js";
import type { Standing } from "../../core/schedule.js";
import { hash, splitHashes } from "./hash.js";

/** Where a source goes on. */
export interface Bookmark {
  /** The source's own cursor as JSON, or "" at its start. */
  json: string;
  /** How many rows from there on have been read. */
  index: number;
  /** Hashes of some of those rows, to find the place again if they move. */
  marks: string[];
  isSpent: boolean;
  hasGiven: boolean;
}

/** All that a cursor says. The keys shown are hashed. */
export interface Saved extends Standing<string> {
  bookmarks: Bookmark[];
}

const MAX_LENGTH = 1_000_000;
// A source has at most four marks, of 8 characters each.
const SHAPE = /^1(\.\d{1,15}){4}\.[\w-]*(\.[0-3]\.\d{1,15}\.[\w-]{0,32}\.[\w~-]*)*$/;
const SPENT = 1;
const GIVEN = 2;

/** Percent-encoding with "~" for "%", which a URL leaves alone. */
const escape = (json: string): string =>
  encodeURIComponent(json).replace(/[%!'()*.~]/g, (character) =>
    character === "%" ? "~" : `~${character.charCodeAt(0).toString(16)}`,
  );

const unescape = (field: string): string => decodeURIComponent(field.replace(/~/g, "%"));

const withChecksum = (body: string): string => `${body}.${hash(body)}`;

function writeBookmark({ json, index, marks, isSpent, hasGiven }: Bookmark): string {
  const flags = (isSpent ? SPENT : 0) + (hasGiven ? GIVEN : 0);
  return `${flags}.${index}.${marks.join("")}.${escape(json)}`;
}

export function writeCursor(saved: Saved, entries: number): string {
  const { turn, taken, emitted, shown, bookmarks } = saved;
  const sources = bookmarks.map(writeBookmark).join(".");
  const cursor = withChecksum(
    `1.${entries}.${turn}.${taken}.${emitted}.${shown.join("")}.${sources}`,
  );
  if (cursor.length > MAX_LENGTH) {
    refuse("next cursor length", `at most ${MAX_LENGTH}`, cursor.length, RangeError);
  }
  return cursor;
}

function readBookmark([flags = "0", index = "0", marks = "", field = ""]: string[]): Bookmark {
  return {
    json: field && JSON.stringify(JSON.parse(unescape(field))),
    index: Number(index),
    marks: splitHashes(marks),
    isSpent: Boolean(Number(flags) & SPENT),
    hasGiven: Boolean(Number(flags) & GIVEN),
  };
}

/** No fields at all give the first page. */
function readFields(fields: string[], sources: number): Saved {
  const [turn = 0, taken = 0, emitted = 0] = fields.slice(2, 5).map(Number);
  const bookmarks: Bookmark[] = [];
  for (let field = 6; bookmarks.length < sources; field += 4) {
    bookmarks.push(readBookmark(fields.slice(field, field + 4)));
  }
  return { turn, taken, emitted, shown: splitHashes(fields[5] ?? ""), bookmarks };
}

export function readCursor(cursor: unknown, entries: number, sources: number): Saved {
  if ((cursor ?? "") === "") return readFields([], sources);
  if (typeof cursor === "string" && cursor.length <= MAX_LENGTH) {
    const body = cursor.slice(0, -9);
    const fields = body.split(".");
    const fits =
      fields.length === 6 + 4 * sources &&
      Number(fields[1]) === entries &&
      Number(fields[2]) < entries;
    try {
      if (fits && SHAPE.test(body) && withChecksum(body) === cursor) {
        return readFields(fields, sources);
      }
    } catch {
      // A source's cursor that is no JSON is refused below.
    }
  }
  // It came from a client, so it is not echoed.
  const error = TypeError("cursor must be one that this feed gave, unchanged");
  throw Object.assign(error, { code: "ERR_BAD_CURSOR" });
}
