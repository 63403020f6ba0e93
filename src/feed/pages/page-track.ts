import { keyOf, type Mix, type Track } from "../../core/mix.js";
import { ask, type Answer } from "./answer.js";
import type { Bookmark } from "./cursor.js";
import { areSame, distrusted, marksOf, type RowKey } from "./marks.js";
import { at, findPlace, type Place } from "./place.js";
import { END, Rows } from "./rows.js";
import type { PageSource } from "./types.js";

/** What the tracks of one page have in common. */
export interface PageContext {
  /** Its `key` gives hashes. */
  mix: Mix<Track<PageSource<unknown>>>;
  size: number;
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

/** The most rows to ask a source for, unless the page is larger. APIs refuse large limits. */
const MAX_REQUEST = 50;

/**
 * The first duplicates are replaced one for one. After that each request is about three times the
 * last, so that a long run takes few.
 */
const extraFor = ({ passed, need }: Tally): number => 2 * Math.max(0, passed - need);

/**
 * One source during one page. It alone fetches, holds the answers, finds its place in them again,
 * and says where the next page goes on.
 */
export class PageTrack {
  /** The index of the first row that earlier pages did not read. */
  start!: number;
  private rows!: Rows;
  /** How many new rows from the top of the first answer were put off until its end. */
  private late = 0;
  private isStopped = false;
  private readonly repeats: boolean;
  private readonly isSpent: boolean;

  constructor(
    readonly track: Track<PageSource<unknown>>,
    readonly bookmark: Bookmark,
    private readonly page: PageContext,
  ) {
    this.repeats = track.fill === "repeat";
    // A source that repeats and had nothing, such as an ad server, may have something now.
    this.isSpent = bookmark.isSpent && (bookmark.hasGiven || !this.repeats);
    this.goToBookmark();
  }

  /** A row, `END` or `MISSING`. */
  rowAt(index: number): unknown {
    return this.rows.at(index);
  }

  /** The index at which a source that repeats starts again. Later laps use the same rows. */
  lapStart(): number {
    return this.bookmark.json || this.isSpent ? this.rows.firstLap().length + 1 : 0;
  }

  /** How many more times the page may ask this source without getting anything new. */
  triesLeft({ lastNew }: Tally): number {
    // The end of a spent source, at index 0, took no request.
    const answers = this.rows.answersAfter(this.isSpent ? Math.max(lastNew, 0) : lastNew);
    return this.isStopped ? 0 : PATIENCE - answers;
  }

  /** Fetches what a draft lacked. */
  async topUp(tally: Tally): Promise<void> {
    const isHalfRead = this.start > 0 && !this.rows.length;
    await this.attempt(() => (isHalfRead ? this.resume(tally) : this.fetchRows(tally)));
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

  private readonly rowKey: RowKey = (row) =>
    keyOf(this.page.mix, this.track, row) as string | undefined;

  private goToBookmark(): void {
    const { json, index } = this.bookmark;
    this.rows = new Rows(json);
    this.start = this.isSpent ? 0 : index;
    if (this.isSpent) this.rows.add({ from: json, rows: [] });
  }

  /** A source that fails sits out the rest of the page. */
  private async attempt<Result>(action: () => Result): Promise<Awaited<Result> | undefined> {
    try {
      return await action();
    } catch (error) {
      if (this.isStopped) return;
      this.stop();
      this.page.onFailure(this.track, error);
    }
  }

  private request(from: string, size: number): Promise<Answer> {
    // `attempt` keeps this error to itself.
    if (this.isStopped) throw Error("stopped");
    return ask(this.track, from, Math.min(size, Math.max(this.page.size, MAX_REQUEST)));
  }

  private async fetchAnswer(size: number): Promise<void> {
    const { rows, page } = this;
    const answer = await this.request(rows.next, size);
    // All of a few rows may be hidden, or be the cursor's own. A plain loop would ask for more.
    const isDoubted = answer.isDoubtfulEnd && size < page.size && !this.repeats;
    rows.add(isDoubted ? await this.request(rows.next, page.size) : answer);
  }

  /** Asks again while answers are short. Each request has `extra` rows more than are missing. */
  private async fetchRows(tally: Tally, extra = extraFor(tally)): Promise<void> {
    const missing = (): number => tally.index + tally.need - this.rows.length;
    do await this.fetchAnswer(missing() + extra);
    while (missing() > 0 && !this.rows.isEnded && this.triesLeft(tally) > 0);
  }

  /** Fetches an answer that was left half read, and goes on from the same row. */
  private async resume(tally: Tally): Promise<void> {
    const isInFirst = ({ index }: Place): boolean => index <= this.rows.firstLength;
    try {
      let place = await this.search(tally);
      // Skipped rows are given up once the place has left their answer. Make sure that it has, and
      // that the answer is not just shorter than the last time.
      if (place.skipped.length && !isInFirst(place)) place = await this.search(tally, Infinity);
      this.start = place.index;
      this.late = isInFirst(place) ? place.skipped.length : 0;
      if (this.late) this.rows.extendFirst(place.skipped);
    } catch (error) {
      this.goToBookmark();
      throw error;
    }
  }

  private async search(tally: Tally, extra?: number): Promise<Place> {
    this.goToBookmark();
    const { rows, bookmark, rowKey } = this;
    const page = { rowKey, shown: this.page.shown, need: tally.need };
    const find = (): Place =>
      findPlace(rows.firstLap(), bookmark, { ...page, firstLength: rows.firstLength });

    await this.fetchRows(tally, extra);
    if (!rows.isEnded && rows.length < bookmark.index) return at(bookmark.index);
    const place = find();
    if (place.isCertain || rows.isEnded) return place;
    // New rows may have pushed the place into the next answer.
    await this.fetchAnswer(tally.need);
    return find();
  }

  /** By a cursor of the source's own if it can give one, and otherwise by marks. */
  private async placeInAnswer({ index, lastNew }: Tally): Promise<Partial<Bookmark>> {
    const [answer, start] = this.rows.answerAt(index);
    const { from, rows, cursorAfter, isSized } = answer;
    const read = index - start;
    if (!read) return { json: from };
    if (this.late && !start) return this.placeBeforeLateRows(answer, read);

    // A source that repeats can do with marks, as long as one request reaches its place again.
    const isWorthAsking = isSized && index > this.start && (!this.repeats || read > MAX_REQUEST);
    let json: string | undefined;
    if (cursorAfter) {
      json = await this.attempt(() => cursorAfter(read - 1, lastNew >= start));
    } else if (isWorthAsking) {
      json = await this.attempt(() => this.askForCursor(answer, read));
    }
    if (json) return { json };

    const marks = marksOf(rows, read, this.rowKey);
    // A half-read answer is read from its top again only when its rows have moved.
    const wasReordered = !start && !this.start && this.bookmark.index > 0;
    return { json: from, index: read, marks: wasReordered ? distrusted(marks) : marks };
  }

  /** The next page finds the late rows again, for as long as the old first mark is remembered. */
  private placeBeforeLateRows({ from, rows }: Answer, read: number): Partial<Bookmark> {
    const index = Math.min(read, rows.length - this.late);
    const [, ...last] = marksOf(rows, index, this.rowKey);
    return { json: from, index, marks: [this.bookmark.marks[0], ...last] };
  }

  /** Asks for just the rows that were read. That answer's cursor holds however rows change. */
  private async askForCursor({ from, rows }: Answer, read: number): Promise<string | undefined> {
    const exact = await this.request(from, read);
    const isSameRows = exact.rows.length === read && areSame(exact.rows, rows, this.rowKey);
    return isSameRows ? exact.next : undefined;
  }
}
