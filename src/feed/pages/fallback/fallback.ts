// Going on from the middle of an answer, for a source that has no `cursorAfter`.
//
// A page read a, b and c of the answer `a b c d e`. Its bookmark is the cursor that gave that
// answer, the index 3, and marks of the rows. The next page fetches the answer again:
//
//   rows unmoved          a b c d e        reads d e       from the index
//   rows moved            b c d e          reads d e       from after the last marked row
//   rows in a new order   e b a d c        reads e d       from the top; `key` skips a, b and c
//   new rows on top       X Y a b c d e    reads d e X Y   with `key`; X and Y are "late rows"
//
// A source that keeps to `size` needs no search. Asked for just 3 rows, it gives an exact cursor.
import { MAX_REQUEST, type Answer } from "../answer.js";
import type { Asker } from "../asker.js";
import type { Bookmark } from "../cursor.js";
import { Rows, type LaidAnswer } from "../rows.js";
import type { Tally } from "../tally.js";
import { areSame, distrusted, marksOf } from "./marks.js";
import { findPlace, type Clues, type Place } from "./place.js";

/** The same rows, with `late` added at the end of the first answer. */
function withLateRows(rows: Rows, late: unknown[]): Rows {
  const [{ from, next, rows: first }, ...others] = rows.answers;
  const extended = new Rows(from);
  for (const answer of [{ from, next, rows: [...first, ...late] }, ...others]) extended.add(answer);
  return extended;
}

export class Fallback {
  /** Where this page went on. */
  private place: Place | undefined;

  constructor(
    private readonly asker: Asker,
    private readonly clues: Clues,
  ) {}

  /** "Where do I go on?" Gives the half-read answer again, and the index of the next row in it. */
  async goOn(tally: Tally): Promise<[rows: Rows, index: number]> {
    let [rows, place] = await this.search(tally);
    // Before rows are given up, make sure that the answer is not just shorter than the last time.
    if (place.givesUpRows) [rows, place] = await this.search(tally, Infinity);
    this.place = place;
    return [place.late ? withLateRows(rows, place.late) : rows, place.index];
  }

  /** "What is my bookmark?" The page began at `start`, and ended after `read` rows of `answer`. */
  async bookmarkIn(answer: LaidAnswer, read: number, start: number): Promise<Partial<Bookmark>> {
    const { bookmark, rowKey } = this.clues;
    const hasReadOn = answer.start + read > start;
    const json = hasReadOn && (await this.asker.attempt(() => this.askForCursor(answer, read)));
    if (json) return { json };

    const place = answer.start ? undefined : this.place;
    const index = Math.min(read, answer.rows.length - (place?.late?.length ?? 0));
    const marks = marksOf(answer.rows, index, rowKey);
    // The next page finds the late rows again, for as long as the old first mark is remembered.
    if (place?.late) marks[0] = bookmark.marks[0];
    // An answer is read from its top again only when its rows have moved.
    return { json: answer.from, index, marks: place?.index === 0 ? distrusted(marks) : marks };
  }

  private async search(tally: Tally, extra?: number): Promise<[Rows, Place]> {
    const { json, index } = this.clues.bookmark;
    const rows = new Rows(json);
    await this.asker.fetchRows(rows, tally, extra);
    if (!rows.isEnded && rows.length < index) return [rows, { index }];
    const place = findPlace(rows, this.clues, tally.need);
    if (!place.isGuess || rows.isEnded) return [rows, place];
    // New rows may have pushed the place into the next answer.
    await this.asker.fetchAnswer(rows, tally.need);
    return [rows, findPlace(rows, this.clues, tally.need)];
  }

  /** Asks for just the rows that were read. That answer's cursor holds however rows change. */
  private async askForCursor(answer: Answer, read: number): Promise<string | undefined> {
    const { rowKey } = this.clues;
    // A source that repeats can do with marks, as long as one request reaches its place again.
    if (!answer.isSized || (this.asker.isRepeating && read <= MAX_REQUEST)) return;
    const { rows, next } = await this.asker.request(answer.from, read);
    return rows.length === read && areSame(rows, answer.rows, rowKey) ? next : undefined;
  }
}
