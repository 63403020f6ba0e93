import { Queue } from "./queue.js";
import { Signal } from "./signal.js";

export interface Output<T> {
  queue: Queue<T>;
  /** It waits here for an item, or for its end. */
  arrival: Signal;
}

/** The outputs attached to a multiplexer. Only an item or the end touches them all. */
export class Outputs<T> {
  readonly attached = new Set<Output<T>>();
  readonly full = new Set<Output<T>>();

  /** `onRoom` is called when inputs that wait may be able to go on. */
  constructor(
    private readonly capacity: number,
    private readonly onRoom: () => void,
  ) {}

  hasRoom(): boolean {
    return this.attached.size > 0 && this.full.size === 0;
  }

  attach(): Output<T> {
    const output = { queue: new Queue<T>(), arrival: new Signal() };
    if (this.attached.add(output).size === 1) this.onRoom();
    return output;
  }

  detach(output: Output<T>): void {
    this.attached.delete(output);
    this.makeRoom(output);
    output.arrival.wake();
  }

  send(item: T): void {
    for (const output of this.attached) {
      output.queue.add(item);
      if (output.queue.size === this.capacity) this.full.add(output);
      output.arrival.wake();
    }
  }

  /** The output must hold an item. */
  take(output: Output<T>): T {
    if (output.queue.size === this.capacity) this.makeRoom(output);
    return output.queue.take();
  }

  private makeRoom(output: Output<T>): void {
    if (this.full.delete(output) && this.hasRoom()) this.onRoom();
  }
}
