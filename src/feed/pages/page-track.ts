import { keyOf, type Mix, type Track } from "../../core/mix.js";
import { ask, MAX_REQUEST, type Answer } from "./answer.js";
import type { Bookmark } from "./cursor.js";
import { Fallback } from "./fallback/fallback.js";
import { END, Rows } from "./rows.js";
import type { PageSource } from "./types.js";

/** What the tracks of one page have in common. */
export interface PageContext {
  /** Its `key` gives hashes. */
  mix: Mix<Track>;
  size: number;
  /** The keys that earlier pages showed, oldest first. */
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
 * The first duplicates are replaced one for one. After that each request is about three times the
 * last, so that a long run takes few.
 */
const extraFor = ({ passed, need }: Tally): number => 2 * Math.max(0, passed - need);

/** One source during one page. It fetches, holds the rows, and says where the next page goes on. */
export class PageTrack {
  /** The index of the first row that earlier pages did not read. */
  start: number;
  private rows: Rows;
  private isStopped = false;
  private readonly isSpent: boolean;
  private readonly hasLimits: boolean;
  private readonly fallback = new Fallback(this);

  constructor(
    readonly track: Track<PageSource<unknown>>,
    readonly bookmark: Bookmark,
    readonly page: PageContext,
  ) {
    // A source that repeats and had nothing, such as an ad server, may have something now.
    this.isSpent = bookmark.isSpent && (bookmark.hasGiven || track.fill !== "repeat");
    // An array refuses no size and always ends. Only an index, which may be forged, needs limits.
    this.hasLimits = !Array.isArray(track.source) || bookmark.index > 0;
    this.start = this.isSpent ? 0 : bookmark.index;
    this.rows = new Rows(bookmark.json, this.isSpent);
  }

  /** A row's hashed key, if it has one. */
  readonly rowKey = (row: unknown): string | undefined =>
    keyOf(this.page.mix, this.track, row) as string | undefined;

  /** A row, `END` or `MISSING`. */
  rowAt(index: number): unknown {
    return this.rows.at(index);
  }

  /** The index at which a source that repeats starts again. Later laps use the same rows. */
  lapStart(): number {
    return this.bookmark.json || this.isSpent ? this.rows.firstLap().length + 1 : 0;
  }

  /** Whether the page still waits for something new from this source. */
  canAsk({ lastNew }: Tally, rows = this.rows): boolean {
    return !this.isStopped && (!this.hasLimits || rows.answersAfter(lastNew) < PATIENCE);
  }

  /** Fetches what a draft lacked. */
  async topUp(tally: Tally): Promise<void> {
    const isHalfRead = this.start > 0 && !this.rows.length;
    await this.attempt(async () => {
      if (isHalfRead) [this.rows, this.start] = await this.fallback.goOn(tally);
      else await this.fetchRows(this.rows, tally);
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
    this.isStopped = true;
  }

  /** A source that fails sits out the rest of the page. */
  async attempt<Result>(action: () => Result): Promise<Awaited<Result> | undefined> {
    try {
      return await action();
    } catch (error) {
      if (this.isStopped) return;
      this.stop();
      this.page.onFailure(this.track, error);
    }
  }

  request(from: string, size: number): Promise<Answer> {
    // `attempt` keeps this error to itself.
    if (this.isStopped) throw Error();
    const most = this.hasLimits ? Math.max(this.page.size, MAX_REQUEST) : Infinity;
    return ask(this.track, from, Math.min(size, most));
  }

  async fetchAnswer(rows: Rows, size: number): Promise<void> {
    const answer = await this.request(rows.next, size);
    // All of a few rows may be hidden, or be the cursor's own. A plain loop would ask for more.
    const isDoubted = answer.isDoubtfulEnd && size < this.page.size && this.track.fill !== "repeat";
    rows.add(isDoubted ? await this.request(rows.next, this.page.size) : answer);
  }

  /** Asks again while answers are short. Each request has `extra` rows more than are missing. */
  async fetchRows(rows: Rows, tally: Tally, extra = extraFor(tally)): Promise<void> {
    const missing = (): number => tally.index + tally.need - rows.length;
    do await this.fetchAnswer(rows, missing() + extra);
    while (missing() > 0 && !rows.isEnded && this.canAsk(tally, rows));
  }

  private async placeInAnswer({ index, lastNew }: Tally): Promise<Partial<Bookmark>> {
    const answer = this.rows.answerAt(index);
    const read = index - answer.start;
    if (!read) return { json: answer.from };
    const json = await this.attempt(() => answer.cursorAfter?.(read - 1, lastNew >= answer.start));
    return json ? { json } : this.fallback.bookmarkIn(answer, read);
  }
}
