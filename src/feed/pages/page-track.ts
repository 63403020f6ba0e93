import { keyOf, type Mix, type Track } from "../../core/mix.js";
import { Asker } from "./asker.js";
import type { Bookmark } from "./cursor.js";
import { Fallback } from "./fallback/fallback.js";
import type { RowKey } from "./fallback/marks.js";
import { END, Rows } from "./rows.js";
import type { Tally } from "./tally.js";
import type { PageSource } from "./types.js";

/** What the tracks of one page have in common. */
export interface PageContext {
  /** Its `key` gives hashes. */
  mix: Mix<Track>;
  size: number;
  /** The keys that earlier pages showed, oldest first. */
  shown: string[];
  /** Throws if the page cannot go on without that source. */
  onFailure: (track: Track, error: unknown) => void;
}

/** One source's place during one page. It holds the rows, and says where the next page goes on. */
export class PageTrack {
  /** The index of the first row that earlier pages did not read. */
  start: number;
  private rows: Rows;
  private readonly isSpent: boolean;
  private readonly asker: Asker;
  private readonly fallback: Fallback;

  constructor(
    readonly track: Track<PageSource<unknown>>,
    readonly bookmark: Bookmark,
    { mix, size, shown, onFailure }: PageContext,
  ) {
    // A source that repeats and had nothing, such as an ad server, may have something now.
    this.isSpent = bookmark.isSpent && (bookmark.hasGiven || track.fill !== "repeat");
    this.start = this.isSpent ? 0 : bookmark.index;
    this.rows = new Rows(bookmark.json, this.isSpent);

    // An array refuses no size and always ends. Only an index, which may be forged, needs limits.
    const hasLimits = !Array.isArray(track.source) || bookmark.index > 0;
    const rowKey: RowKey = (row) => keyOf(mix, track, row) as string | undefined;
    this.asker = new Asker(track, size, hasLimits, onFailure);
    this.fallback = new Fallback(this.asker, { bookmark, shown, rowKey });
  }

  /** A row, `END` or `MISSING`. */
  rowAt(index: number): unknown {
    return this.rows.at(index);
  }

  /** The index at which a source that repeats starts again. Later laps use the same rows. */
  lapStart(): number {
    return this.bookmark.json || this.isSpent ? this.rows.firstLap().length + 1 : 0;
  }

  /** Whether the page still waits for something new from this source. */
  canAsk(tally: Tally): boolean {
    return this.asker.canAsk(this.rows, tally);
  }

  /** Fetches what a draft lacked. */
  async topUp(tally: Tally): Promise<void> {
    const isHalfRead = this.start > 0 && !this.rows.length;
    await this.asker.attempt(async () => {
      if (isHalfRead) [this.rows, this.start] = await this.fallback.goOn(tally);
      else await this.asker.fetchRows(this.rows, tally);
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

  /** From now on, nothing is asked or reported. */
  stop(): void {
    this.asker.stop();
  }

  private async placeInAnswer({ index, lastNew }: Tally): Promise<Partial<Bookmark>> {
    const answer = this.rows.answerAt(index);
    const read = index - answer.start;
    if (!read) return { json: answer.from };
    const isNew = lastNew >= answer.start;
    const json = await this.asker.attempt(() => answer.cursorAfter?.(read - 1, isNew));
    return json ? { json } : this.fallback.bookmarkIn(answer, read, this.start);
  }
}
