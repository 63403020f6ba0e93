import { refuse } from "../core/refuse.js";
import { checkFunction, checkObject, isAsyncIterable } from "../core/values.js";
import { Queue } from "./queue.js";
import { Signal } from "./signal.js";
import type { MuxOptions, MuxOutput } from "./types.js";

declare const console: { error(error: unknown): void };

interface Input<T> {
  iterator?: AsyncIterator<T>;
}

/**
 * Joins live sources in order of arrival, and gives every output every item in the same order.
 * A slow reader slows the inputs, so nothing is dropped or piles up.
 *
 * To keep a pattern's order instead, see `mixAsync`.
 *
 * @example
 * const mux = new AsyncMux<string>();
 * mux.in(chat);
 * mux.in(alerts);
 * for await (const line of mux.out().generator) show(line);
 */
export class AsyncMux<T> {
  private readonly buffer: number;
  private readonly onError: (error: unknown) => unknown;
  private readonly inputs = new Set<Input<T>>();
  private readonly outputs = new Set<Queue<T>>();
  /** Inputs wait here for an output with room. */
  private readonly room = new Signal();
  /** Outputs wait here for an item, or for their end. */
  private readonly arrival = new Signal();

  constructor(options: MuxOptions = {}) {
    const { buffer = 1024, onError = (error: unknown) => console.error(error) } =
      checkObject(options);
    if (!Number.isInteger(buffer) || buffer < 1) {
      refuse("buffer", "a positive integer", buffer, RangeError);
    }
    checkFunction("onError", onError);
    this.buffer = buffer;
    this.onError = onError;
  }

  /** Adds an input. Returns a function that removes and closes it, without waiting for it. */
  in(source: AsyncIterable<T>): () => void {
    if (!isAsyncIterable(source)) refuse("source", "an async iterable", source);
    const input: Input<T> = {};
    this.inputs.add(input);
    void this.guard(() => this.pump(input, source));
    return () => this.close(input);
  }

  /**
   * Adds an output, which sees the items from now on. It ends when it is read with nothing left to
   * deliver and no input live, so add the inputs first.
   */
  out(): MuxOutput<T> {
    const queue = new Queue<T>();
    const stop = (): void => this.detach(queue);
    const generator = this.deliver(queue);
    // A generator's own `finally` would not do: it never runs before the first read, and it
    // waits behind a read that is stalled.
    for (const method of ["return", "throw"] as const) {
      const leave = generator[method].bind(generator);
      generator[method] = (value: undefined) => {
        stop();
        return leave(value);
      };
    }
    this.outputs.add(queue);
    this.room.wake();
    return { generator, stop };
  }

  /** Sends an item to all outputs. It is always queued; `false` says that a buffer is full. */
  push(item: T): boolean {
    for (const queue of this.outputs) queue.add(item);
    this.arrival.wake();
    return !this.isFull();
  }

  /** Closes all inputs, without waiting for them. Each output delivers what it holds, and ends. */
  stop(): void {
    for (const queue of this.outputs) this.detach(queue);
    for (const input of [...this.inputs]) this.close(input);
  }

  private isFull(): boolean {
    for (const { size } of this.outputs) if (size >= this.buffer) return true;
    return false;
  }

  /** Reads an input for as long as it is live. */
  private async pump(input: Input<T>, source: AsyncIterable<T>): Promise<void> {
    const { inputs, outputs, room } = this;
    try {
      input.iterator = source[Symbol.asyncIterator]();
      while (inputs.has(input)) {
        if (!outputs.size || this.isFull()) {
          await room.wait();
          continue;
        }
        const step = await input.iterator.next();
        if (step.done) break;
        // If the last output left during the read, the item waits for another.
        while (!outputs.size && inputs.has(input)) await room.wait();
        if (inputs.has(input)) this.push(step.value);
      }
    } finally {
      inputs.delete(input);
      this.arrival.wake();
    }
  }

  private async *deliver(queue: Queue<T>): AsyncGenerator<T, void, undefined> {
    try {
      while (queue.size || (this.inputs.size && this.outputs.has(queue))) {
        if (!queue.size) {
          await this.arrival.wait();
          continue;
        }
        const item = queue.take();
        if (queue.size === this.buffer - 1) this.room.wake();
        yield item;
      }
    } finally {
      this.detach(queue);
    }
  }

  private close(input: Input<T>): void {
    if (!this.inputs.delete(input)) return;
    this.room.wake();
    this.arrival.wake();
    void this.guard(() => input.iterator?.return?.());
  }

  private detach(queue: Queue<T>): void {
    this.outputs.delete(queue);
    this.room.wake();
    this.arrival.wake();
  }

  /** Runs work that nobody awaits. Its error goes to `onError`, and that one's to the console. */
  private async guard(work: () => unknown): Promise<void> {
    const { onError } = this;
    try {
      await work();
    } catch (error) {
      try {
        await onError(error);
      } catch (failure) {
        console.error(failure);
      }
    }
  }
}
