import { keyOf, type Mix, type Track } from "../../core/mix.js";
import { ask, MAX_SIZE, type Answer } from "./answer.js";
import type { Bookmark } from "./cursor.js";
import { findIndex, isUnmoved, marksOf, type RowKey } from "./marks.js";
import { END, Rows } from "./rows.js";
import type { PageSource } from "./types.js";

/** What the tracks of one page have in common. */
export interface PageContext {
  /** Its `key` gives hashes. */
  mix: Mix<Track<PageSource<unknown>>>;
  /** The keys that earlier pages showed. */
  shown: string[];
  /** Throws if the page cannot go on without that source. */
  onFailure(track: Track, error: unknown): void;
}

/** What a draft counted while it read one track. */
export interface Tally {
  /** The index of the next row to read. */
  index: number;
  /** The index of the last row that was emitted, or -1. */
  lastNew: number;
  /** How many of the track's positions on the page have no row yet. */
  need: number;
  /** How many duplicates were passed over. */
  passed: number;
  /** Whether the current lap has had a row. */
  hasGiven: boolean;
}

/** How many answers in a row with nothing new a page waits for. */
const PATIENCE = 10;

/**
 * One source during one page. It alone fetches, holds the answers, finds its place in them again,
 * and says where the next page goes on.
 */
export class PageTrack {
  /** The index of the first row that earlier pages did not read. */
  start!: number;
  private rows!: Rows;
  private isStopped = false;

  constructor(
    readonly track: Track<PageSource<unknown>>,
    readonly bookmark: Bookmark,
    private readonly page: PageContext,
  ) {
    this.goToBookmark();
  }

  /** A row, `END` or `MISSING`. */
  rowAt(index: number): unknown {
    return this.rows.at(index);
  }

  /** The index at which a source that repeats starts again. Later laps use the same rows. */
  lapStart(): number {
    const { json, isSpent } = this.bookmark;
    return json || isSpent ? this.rows.firstLap().length + 1 : 0;
  }

  /** How many more times the page may ask this source without getting anything new. */
  triesLeft({ lastNew }: Tally): number {
    const answers = this.rows.answersAfter(Math.max(lastNew, this.bookmark.isSpent ? 0 : -1));
    return this.isStopped ? 0 : PATIENCE - answers;
  }

  /** Fetches what a draft lacked. */
  async topUp(tally: Tally): Promise<void> {
    const isHalfRead = this.start > 0 && !this.rows.length;
    await this.attempt(() => (isHalfRead ? this.resume(tally) : this.fetchRows(tally)));
  }

  /** Where the next page goes on, given the last draft. */
  async bookmarkAfter({ index, hasGiven }: Tally): Promise<Bookmark> {
    const { rows, bookmark } = this;
    const clean = { json: "", index: 0, marks: [], isSpent: false, hasGiven };
    if (rows.at(index) === END) return { ...clean, isSpent: true };
    if (index >= rows.length) {
      const toSkip = index - rows.length;
      return { ...clean, json: rows.next, index: toSkip, marks: toSkip ? bookmark.marks : [] };
    }

    const [answer, start] = rows.answerAt(index);
    const read = index - start;
    const marks = marksOf(answer.rows, read, this.rowKey);
    const halfRead = { ...clean, json: answer.from, index: read, marks };
    const isOverfetched =
      answer.isSized && read > (start ? 0 : this.start) && this.track.fill !== "repeat";
    const exact = isOverfetched && (await this.attempt(() => this.askForCursor(halfRead)));
    return exact ? { ...clean, json: exact } : halfRead;
  }

  /** From now on, nothing is asked or reported. */
  stop(): void {
    this.isStopped = true;
  }

  private readonly rowKey: RowKey = (row) =>
    keyOf(this.page.mix, this.track, row) as string | undefined;

  private goToBookmark(): void {
    const { json, index, isSpent } = this.bookmark;
    this.rows = new Rows(json);
    this.start = isSpent ? 0 : index;
    if (isSpent) this.rows.add({ from: json, rows: [] });
  }

  /** A source that fails sits out the rest of the page. */
  private async attempt<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return this.isStopped ? undefined : await action();
    } catch (error) {
      if (this.isStopped) return;
      this.stop();
      this.page.onFailure(this.track, error);
    }
  }

  private async fetch(size: number): Promise<Answer> {
    const answer = await ask(this.track, this.rows.next, Math.min(size, MAX_SIZE));
    this.rows.add(answer);
    return answer;
  }

  /** Asks again while answers are short. */
  private async fetchRows(tally: Tally): Promise<void> {
    const { index, need, passed } = tally;
    // The first duplicates are replaced one for one. After that each request is about three times
    // the last, so that a long run takes few.
    const extra = 2 * Math.max(0, passed - need);
    const missing = (): number => index + need - this.rows.length;
    do await this.fetch(missing() + extra);
    while (missing() > 0 && !this.rows.isEnded && this.triesLeft(tally) > 0);
  }

  /** Fetches an answer that was left half read, and finds where to go on in it. */
  private async resume(tally: Tally): Promise<void> {
    const { rows, bookmark } = this;
    const isPlaceFound = (): boolean => {
      const lap = rows.firstLap();
      const [index, isCertain] = findIndex(lap, bookmark, this.rowKey, this.page.shown);
      this.start = Math.min(index, lap.length);
      return isCertain;
    };

    try {
      await this.fetchRows(tally);
      if (!rows.isEnded && rows.length < bookmark.index) return;
      if (isPlaceFound() || rows.isEnded) return;
      // New rows may have pushed the place into the next answer.
      await this.fetch(tally.need);
      isPlaceFound();
    } catch (error) {
      this.goToBookmark();
      throw error;
    }
  }

  /** Asks for just the rows that were read. That answer's cursor holds however rows change. */
  private async askForCursor(halfRead: Bookmark): Promise<string | undefined> {
    const { rows, next } = await ask(this.track, halfRead.json, halfRead.index);
    const isExact = rows.length === halfRead.index && isUnmoved(rows, halfRead, this.rowKey);
    return isExact ? next : undefined;
  }
}
