import type { Track } from "../../core/mix.js";
import { ask, MAX_REQUEST, type Answer } from "./answer.js";
import type { Rows } from "./rows.js";
import type { Tally } from "./tally.js";
import type { PageSource } from "./types.js";

/** How many answers in a row with nothing new a page waits for. */
const PATIENCE = 10;

/**
 * The first duplicates are replaced one for one. After that each request is about three times the
 * last, so that a long run takes few.
 */
const extraFor = ({ passed, need }: Tally): number => 2 * Math.max(0, passed - need);

/** Asks one source during one page: for how many rows, how often, and never after a failure. */
export class Asker {
  readonly isRepeating: boolean;
  private isStopped = false;

  constructor(
    private readonly track: Track<PageSource<unknown>>,
    private readonly pageSize: number,
    /** Whether `MAX_REQUEST` and `PATIENCE` apply. */
    private readonly hasLimits: boolean,
    private readonly onFailure: (track: Track, error: unknown) => void,
  ) {
    this.isRepeating = track.fill === "repeat";
  }

  /** Whether the page still waits for something new from this source. */
  canAsk(rows: Rows, { lastNew }: Tally): boolean {
    return !this.isStopped && (!this.hasLimits || rows.answersAfter(lastNew) < PATIENCE);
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
      this.onFailure(this.track, error);
    }
  }

  request(from: string, size: number): Promise<Answer> {
    // `attempt` keeps this error to itself.
    if (this.isStopped) throw Error();
    const most = this.hasLimits ? Math.max(this.pageSize, MAX_REQUEST) : Infinity;
    return ask(this.track, from, Math.min(size, most));
  }

  /** Adds the next answer to `rows`. */
  async fetchAnswer(rows: Rows, size: number): Promise<void> {
    const answer = await this.request(rows.next, size);
    // All of a few rows may be hidden, or be the cursor's own. A plain loop would ask for more.
    const isDoubted = answer.isDoubtfulEnd && size < this.pageSize && !this.isRepeating;
    rows.add(isDoubted ? await this.request(rows.next, this.pageSize) : answer);
  }

  /** Asks again while answers are short. Each request has `extra` rows more than are missing. */
  async fetchRows(rows: Rows, tally: Tally, extra = extraFor(tally)): Promise<void> {
    const missing = (): number => tally.index + tally.need - rows.length;
    do await this.fetchAnswer(rows, missing() + extra);
    while (missing() > 0 && !rows.isEnded && this.canAsk(rows, tally));
  }
}
