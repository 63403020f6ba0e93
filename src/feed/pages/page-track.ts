import { keyOf, type Track } from "../../core/mix.js";
import type { Bookmark } from "./cursor.js";
import { Fallback } from "./fallback/fallback.js";
import { Fetcher, type PageContext, type Tally } from "./fetcher.js";
import { END, Rows } from "./rows.js";
import type { PageSource } from "./types.js";

/** One source during one page. It holds the rows, and says where the next page goes on. */
export class PageTrack {
  /** The index of the first row that earlier pages did not read. */
  start: number;
  readonly fetcher: Fetcher;
  private rows: Rows;
  private readonly isSpent: boolean;
  private readonly fallback: Fallback;

  constructor(
    readonly track: Track<PageSource<unknown>>,
    readonly bookmark: Bookmark,
    page: PageContext,
  ) {
    // An array refuses no size and always ends. Only an index, which may be forged, needs limits.
    const hasLimits = !Array.isArray(track.source) || bookmark.index > 0;
    const fetcher = new Fetcher(track, page, hasLimits);
    this.fetcher = fetcher;
    // A source that repeats and had nothing, such as an ad server, may have something now.
    this.isSpent = bookmark.isSpent && (bookmark.hasGiven || !fetcher.repeats);
    this.start = this.isSpent ? 0 : bookmark.index;
    this.rows = new Rows(bookmark.json, this.isSpent);
    this.fallback = new Fallback(
      fetcher,
      bookmark,
      (row) => keyOf(page.mix, track, row) as string | undefined,
      page.shown,
    );
  }

  /** A row, `END` or `MISSING`. */
  rowAt(index: number): unknown {
    return this.rows.at(index);
  }

  /** The index at which a source that repeats starts again. Later laps use the same rows. */
  lapStart(): number {
    return this.bookmark.json || this.isSpent ? this.rows.firstLap().length + 1 : 0;
  }

  canAsk(tally: Tally): boolean {
    return this.fetcher.canAsk(this.rows, tally);
  }

  /** Fetches what a draft lacked. */
  async topUp(tally: Tally): Promise<void> {
    const isHalfRead = this.start > 0 && !this.rows.length;
    await this.fetcher.attempt(async () => {
      if (isHalfRead) [this.rows, this.start] = await this.fallback.goOn(tally);
      else await this.fetcher.fetchRows(this.rows, tally);
    });
  }

  /** Where the next page goes on, given the last draft. */
  async bookmarkAfter(tally: Tally): Promise<Bookmark> {
    const { rows, bookmark } = this;
    const { index, hasGiven } = tally;
    const clean = { json: "", index: 0, marks: [], isSpent: false, hasGiven };
    if (rows.at(index) === END) return { ...clean, isSpent: true };
    if (index < rows.length) return { ...clean, ...(await this.placeInAnswer(tally)) };
    // The page did not get as far as the rows that were read before it.
    const toSkip = index - rows.length;
    return { ...clean, json: rows.next, index: toSkip, marks: toSkip ? bookmark.marks : [] };
  }

  private async placeInAnswer({ index, lastNew }: Tally): Promise<Partial<Bookmark>> {
    const [answer, start] = this.rows.answerAt(index);
    const read = index - start;
    if (!read) return { json: answer.from };
    const json = await this.fetcher.attempt(() => answer.cursorAfter?.(read - 1, lastNew >= start));
    return json ? { json } : this.fallback.bookmarkIn(answer, read, !start, index > this.start);
  }
}
