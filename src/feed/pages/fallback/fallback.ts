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
import type { Answer } from "../answer.js";
import type { Bookmark } from "../cursor.js";
import { MAX_REQUEST, type Fetcher, type Tally } from "../fetcher.js";
import { Rows } from "../rows.js";
import { distrusted, isUnmoved, marksOf, type RowKey } from "./marks.js";
import { findPlace, type Place } from "./place.js";

/** The same rows, with `late` added at the end of the first answer. */
function withLateRows(rows: Rows, late: unknown[]): Rows {
  const [{ from, next, rows: first }, ...others] = rows.answers();
  const extended = new Rows(from);
  for (const answer of [{ from, next, rows: [...first, ...late] }, ...others]) extended.add(answer);
  return extended;
}

/** One source's fallback during one page. */
export class Fallback {
  /** Where this page went on. */
  private place: Place | undefined;

  /** `shown` has the keys that earlier pages showed. */
  constructor(
    private readonly fetcher: Fetcher,
    private readonly bookmark: Bookmark,
    private readonly rowKey: RowKey,
    private readonly shown: string[],
  ) {}

  /** Where do I go on? Gives the half-read answer again, and the index of the next row in it. */
  async goOn(tally: Tally): Promise<[rows: Rows, index: number]> {
    let [rows, place] = await this.search(tally);
    // Before rows are given up, make sure that the answer is not just shorter than the last time.
    if (place.givesUpRows) [rows, place] = await this.search(tally, Infinity);
    this.place = place;
    return [place.late ? withLateRows(rows, place.late) : rows, place.index];
  }

  /** What is my bookmark? The page read `read` rows of `answer`. */
  async bookmarkIn(
    answer: Answer,
    read: number,
    isFirst: boolean,
    hasMoved: boolean,
  ): Promise<Partial<Bookmark>> {
    const { from, rows } = answer;
    const place = isFirst ? this.place : undefined;
    if (place?.late) {
      // The next page finds the late rows again, for as long as the old first mark is remembered.
      const index = Math.min(read, rows.length - place.late.length);
      const [, ...last] = marksOf(rows, index, this.rowKey);
      return { json: from, index, marks: [this.bookmark.marks[0], ...last] };
    }
    const marks = marksOf(rows, read, this.rowKey);
    const json =
      hasMoved && (await this.fetcher.attempt(() => this.askForCursor(answer, read, marks)));
    // A half-read answer is read from its top again only when its rows have moved.
    const wasReordered = place?.index === 0;
    return json
      ? { json }
      : { json: from, index: read, marks: wasReordered ? distrusted(marks) : marks };
  }

  private async search(tally: Tally, extra?: number): Promise<[Rows, Place]> {
    const { fetcher, bookmark, rowKey, shown } = this;
    const rows = new Rows(bookmark.json);
    const find = (): Place => findPlace(rows, bookmark, { rowKey, shown, need: tally.need });

    await fetcher.fetchRows(rows, tally, extra);
    if (!rows.isEnded && rows.length < bookmark.index) return [rows, { index: bookmark.index }];
    const place = find();
    if (!place.isGuess || rows.isEnded) return [rows, place];
    // New rows may have pushed the place into the next answer.
    await fetcher.fetchAnswer(rows, tally.need);
    return [rows, find()];
  }

  /** Asks for just the rows that were read. That answer's cursor holds however rows change. */
  private async askForCursor(
    answer: Answer,
    read: number,
    marks: string[],
  ): Promise<string | undefined> {
    const { fetcher, rowKey } = this;
    // A source that repeats can do with marks, as long as one request reaches its place again.
    if (!answer.isSized || (fetcher.repeats && read <= MAX_REQUEST)) return;
    const { rows, next } = await fetcher.request(answer.from, read);
    const areSame =
      rows.length === read &&
      rows.every((row, index) => rowKey(row) === rowKey(answer.rows[index])) &&
      isUnmoved(rows, { index: read, marks }, rowKey);
    return areSame ? next : undefined;
  }
}
