import type { Mix, Track } from "./mix.js";

/** What the scheduler knows of a track. */
export interface Progress {
  /** An item that was read ahead. Take it in place of a read. */
  held: IteratorYieldResult<unknown> | undefined;
  /** Whether its current lap has had an item. */
  hasGiven: boolean;
  isDropped: boolean;
}

/** Turns form a ring, so that a round needs no end and a dropped source costs nothing. */
interface Turn<Tracked> {
  count: number;
  track: Tracked;
  next: Turn<Tracked>;
}

/** Decides which source is read next. It reads nothing itself, so it serves sync and async alike. */
export class Schedule<Tracked extends Track & Progress> {
  readonly tracks: Tracked[];
  /** Whether the mix has ended, whatever its sources still hold. */
  isOver: boolean;
  private readonly limit: number;
  private readonly until: Tracked | undefined;
  private turn: Turn<Tracked>;
  private taken = 0;
  private emitted = 0;

  constructor({ entries, tracks, limit = Infinity, until }: Mix<Tracked>) {
    const turns = entries.map(
      ([count, source]) => ({ count, track: tracks.get(source) }) as Turn<Tracked>,
    );
    turns.forEach((turn, entry) => (turn.next = turns[entry + 1] ?? turns[0]));
    this.tracks = [...tracks.values()];
    this.isOver = !turns.length;
    this.limit = limit;
    this.until = tracks.get(until);
    this.turn = turns[0];
  }

  /** The track to read now, or `undefined` when there is none. */
  findDue(): Tracked | undefined {
    const { until, turn } = this;
    if (this.isOver || this.emitted >= this.limit) return undefined;
    // Nothing is emitted unless `until` is known to have an item to come.
    if (until && !until.held) return until;
    if (this.taken < turn.count && !turn.track.isDropped) return turn.track;
    while (turn.next.track.isDropped) {
      if (turn.next === turn) return undefined;
      turn.next = turn.next.next;
    }
    this.turn = turn.next;
    this.taken = 0;
    return this.turn.track;
  }

  /** Takes what reading the due `track` gave, and says whether to emit its value. */
  accept(track: Tracked, step: IteratorResult<unknown>): boolean {
    if (step.done) {
      this.endLap(track);
      return false;
    }
    track.hasGiven = true;
    if (track === this.until && !track.held) {
      track.held = { value: step.value };
      return false;
    }
    track.held = undefined;
    this.taken++;
    this.emitted++;
    return true;
  }

  private endLap(track: Tracked): void {
    if (track === this.until || (track.fill === "stop" && track.hasGiven)) this.isOver = true;
    // A lap without items means an empty source, or one that cannot restart.
    track.isDropped = track.fill === "skip" || !track.hasGiven;
    track.hasGiven = false;
  }
}
