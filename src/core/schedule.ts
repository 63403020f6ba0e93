import { keyOf, type Mix, type Track } from "./mix.js";

/** What the scheduler knows of a track. */
export interface Progress {
  /** An item that was read ahead. Take it in place of a read. */
  held: { done?: false; value: unknown; key: unknown } | undefined;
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

/** Where a schedule stands between two items. */
export interface Standing<Key = unknown> {
  /** The index of the entry whose turn it is. */
  turn: number;
  /** How many items that turn has emitted. */
  taken: number;
  emitted: number;
  /** The keys shown, oldest first. */
  shown: Key[];
}

/** Decides which source is read next. It reads nothing itself, so it serves sync and async alike. */
export class Schedule<Tracked extends Track & Progress> {
  /** Whether the mix has ended, whatever its sources still hold. */
  isOver: boolean;
  private readonly limit: number;
  private readonly until: Tracked | undefined;
  private readonly turns: Turn<Tracked>[];
  private turn: Turn<Tracked>;
  private taken: number;
  private emitted: number;
  private readonly shown: Set<unknown>;

  /** `from` is what `save` gave, for a mix that goes on. */
  constructor(
    private readonly mix: Mix<Tracked>,
    from: Standing = { turn: 0, taken: 0, emitted: 0, shown: [] },
  ) {
    const { entries, tracks, limit = Infinity, until } = mix;
    const turns = entries.map(
      ([count, source]) => ({ count, track: tracks.get(source) }) as Turn<Tracked>,
    );
    turns.forEach((turn, entry) => (turn.next = turns[entry + 1] ?? turns[0]));
    this.isOver = !turns.length;
    this.limit = limit;
    this.until = tracks.get(until);
    this.turns = turns;
    this.turn = turns[from.turn];
    this.taken = from.taken;
    this.emitted = from.emitted;
    this.shown = new Set(from.shown);
  }

  save(): Standing {
    const { turns, turn, taken, emitted, shown } = this;
    return { turn: turns.indexOf(turn), taken, emitted, shown: [...shown] };
  }

  /** The track to read now, or `undefined` when there is none. */
  findDue(): Tracked | undefined {
    const { until, turn } = this;
    if (this.emitted >= this.limit) this.isOver = true;
    if (this.isOver) return undefined;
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
    const key = track.held ? track.held.key : keyOf(this.mix, track, step.value);
    if (this.isShown(key)) return false;
    if (track === this.until && !track.held) {
      track.held = { value: step.value, key };
      return false;
    }
    track.held = undefined;
    this.taken++;
    this.emitted++;
    if (key !== undefined) this.markShown(key);
    return true;
  }

  private isShown(key: unknown): boolean {
    return key !== undefined && this.shown.has(key);
  }

  private markShown(key: unknown): void {
    const { until } = this;
    this.shown.add(key);
    // The item that was read ahead may just have become a duplicate.
    if (until && this.isShown(until.held?.key)) until.held = undefined;
  }

  private endLap(track: Tracked): void {
    if (track === this.until || (track.fill === "stop" && track.hasGiven)) this.isOver = true;
    // A lap without items means an empty source, or one that cannot restart.
    track.isDropped = track.fill === "skip" || !track.hasGiven;
    track.hasGiven = false;
  }
}
