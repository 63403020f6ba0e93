import { checkEntry, takeOptions } from "../check.js";
import { readOptions, refuseShuffle } from "../options.js";
import type { FillStrategy } from "../types.js";
import type { AsyncReader } from "./reader.js";

/** The reader of a distinct source, with what the scheduler knows of it. */
type Lane<Reader> = Reader & {
  /** An item that was read ahead. Take it in place of a read. */
  held: IteratorResult<unknown> | undefined;
  /** Whether its current lap has had an item. */
  hasGiven: boolean;
  isDropped: boolean;
};

/** Every field is there from the start, which keeps all lanes one shape to the engine. */
const newLane = (source: AsyncReader["source"]): Lane<AsyncReader> => ({
  source,
  iterator: undefined,
  held: undefined,
  hasGiven: false,
  isDropped: false,
});

/** Turns form a ring, so that a round needs no end and a dropped source costs nothing. */
interface Turn<Reader> {
  count: number;
  lane: Lane<Reader>;
  next: Turn<Reader>;
}

/** Decides which source is read next. It reads nothing itself, so it serves sync and async alike. */
export class Schedule<Reader extends AsyncReader> {
  readonly lanes: Lane<Reader>[];
  /** The source to read now, or `undefined` when the mix is over. */
  due: Lane<Reader> | undefined;
  private readonly limit: number;
  private readonly fill: FillStrategy;
  private readonly until: Lane<Reader> | undefined;
  private turn: Turn<Reader>;
  private taken = 0;
  private emitted = 0;

  /** Checks the arguments of a mix. `checkSource` refuses what the caller could not read. */
  constructor(args: unknown[], checkSource: (name: string, source: unknown) => void) {
    const options = takeOptions(args);
    const lanes = new Map<unknown, Lane<Reader>>();
    const turns = args.map((entry, index) => {
      const [count, source] = checkEntry(entry, index) as [number, Reader["source"]];
      checkSource(`entry ${index} items`, source);
      const lane = lanes.get(source) ?? (newLane(source) as Lane<Reader>);
      lanes.set(source, lane);
      return { count, lane } as Turn<Reader>;
    });
    turns.forEach((turn, index) => (turn.next = turns[index + 1] ?? turns[0]));
    refuseShuffle(options, "shuffle an array before mixing it");
    const { limit = Infinity, fill, until } = readOptions(options, "skip", lanes);

    this.lanes = [...lanes.values()];
    this.limit = limit;
    this.fill = fill;
    this.until = until;
    this.turn = turns[0];
    this.due = this.turn && this.findDue();
  }

  /** Takes what reading the due `lane` gave, and says whether to emit its value. */
  accept(lane: Lane<Reader>, step: IteratorResult<unknown>): boolean {
    if (step.done) {
      this.due = this.endLap(lane) ? this.findDue() : undefined;
      return false;
    }
    const isEmitted = lane !== this.until || lane.held !== undefined;
    if (isEmitted) {
      lane.held = undefined;
      lane.hasGiven = true;
      this.taken++;
      this.emitted++;
    } else {
      lane.held = { value: step.value };
    }
    this.due = this.findDue();
    return isEmitted;
  }

  /** Returns whether the mix goes on. */
  private endLap(lane: Lane<Reader>): boolean {
    if (lane === this.until || (this.fill === "stop" && lane.hasGiven)) return false;
    // A lap without items means an empty source, or one that cannot restart.
    lane.isDropped = this.fill === "skip" || !lane.hasGiven;
    lane.hasGiven = false;
    return true;
  }

  private findDue(): Lane<Reader> | undefined {
    const { until, turn } = this;
    if (this.emitted >= this.limit) return undefined;
    // Nothing is emitted unless `until` is known to have an item to come.
    if (until && !until.held) return until;
    if (this.taken < turn.count && !turn.lane.isDropped) return turn.lane;
    while (turn.next.lane.isDropped) {
      if (turn.next === turn) return undefined;
      turn.next = turn.next.next;
    }
    this.turn = turn.next;
    this.taken = 0;
    return this.turn.lane;
  }
}
