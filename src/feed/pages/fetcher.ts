import type { Mix, Track } from "../../core/mix.js";
import { ask, type Answer } from "./answer.js";
import type { Rows } from "./rows.js";
import type { PageSource } from "./types.js";

/** What the tracks of one page have in common. */
export interface PageContext {
  /** Its `key` gives hashes. */
  mix: Mix<Track>;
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
export const MAX_REQUEST = 50;

/**
 * The first duplicates are replaced one for one. After that each request is about three times the
 * last, so that a long run takes few.
 */
const extraFor = ({ passed, need }: Tally): number => 2 * Math.max(0, passed - need);

/** Makes one page's requests to one source, and decides how many and how large they may be. */
export class Fetcher {
  readonly repeats: boolean;
  private isStopped = false;

  constructor(
    private readonly track: Track<PageSource<unknown>>,
    private readonly page: PageContext,
    private readonly hasLimits: boolean,
  ) {
    this.repeats = track.fill === "repeat";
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

  canAsk(rows: Rows, { lastNew }: Tally): boolean {
    return !this.isStopped && (!this.hasLimits || rows.answersAfter(lastNew) < PATIENCE);
  }

  request(from: string, size: number): Promise<Answer> {
    // `attempt` keeps this error to itself.
    if (this.isStopped) throw Error("stopped");
    const most = this.hasLimits ? Math.max(this.page.size, MAX_REQUEST) : Infinity;
    return ask(this.track, from, Math.min(size, most));
  }

  async fetchAnswer(rows: Rows, size: number): Promise<void> {
    const answer = await this.request(rows.next, size);
    // All of a few rows may be hidden, or be the cursor's own. A plain loop would ask for more.
    const isDoubted = answer.isDoubtfulEnd && size < this.page.size && !this.repeats;
    rows.add(isDoubted ? await this.request(rows.next, this.page.size) : answer);
  }

  /** Asks again while answers are short. Each request has `extra` rows more than are missing. */
  async fetchRows(rows: Rows, tally: Tally, extra = extraFor(tally)): Promise<void> {
    const missing = (): number => tally.index + tally.need - rows.length;
    do await this.fetchAnswer(rows, missing() + extra);
    while (missing() > 0 && !rows.isEnded && this.canAsk(rows, tally));
  }
}
