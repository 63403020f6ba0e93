import { refuse } from "../core/refuse.js";
import { checkFunction, checkObject } from "../core/values.js";
import { leavable } from "./leavable.js";
import { claimUpload } from "./open/http.js";
import { isAsyncSource, openAsync } from "./open/open.js";
import type { Opened } from "./open/opened.js";
import { Outputs, type Output } from "./outputs.js";
import { checkStep } from "./reader.js";
import { Signal } from "./signal.js";
import type { MuxOptions, MuxOutput } from "./types.js";

declare const console: { error(error: unknown): void };

interface Input {
  source: AsyncIterable<unknown>;
  /** Held only while it is unfinished, which makes it the one to close. */
  iterator?: Opened;
  /** It waits here for an output with room. */
  room: Signal;
  /** The call to `onError` about its failure, which it may hear of twice. */
  reporting?: Promise<void>;
}

/** Gives `onError` an error that nobody awaits. Its own goes to the console. */
async function tell(onError: (error: unknown) => unknown, error: unknown): Promise<void> {
  try {
    await onError(error);
  } catch (failure) {
    console.error(failure);
  }
}

async function closeInput({ iterator }: Input): Promise<void> {
  await iterator?.return?.();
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
  private readonly onError: (error: unknown) => unknown;
  private readonly inputs = new Set<Input>();
  private readonly outputs: Outputs<T>;
  /** The signals of the inputs that are waiting, in the order that they began to. */
  private readonly room = new Set<Signal>();

  constructor(options: MuxOptions = {}) {
    const { buffer = 1024, onError = (error: unknown) => console.error(error) } =
      checkObject(options);
    if (!Number.isInteger(buffer) || buffer < 1) {
      refuse("buffer", "a positive integer", buffer, RangeError);
    }
    checkFunction("onError", onError);
    this.onError = onError;
    this.outputs = new Outputs(buffer, () => {
      for (const signal of this.room) signal.wake();
      this.room.clear();
    });
  }

  /** Adds an input. Returns a function that removes and closes it, without waiting for it. */
  in(source: AsyncIterable<T>): () => void {
    if (!isAsyncSource(source)) refuse("source", "an async iterable", source);
    const input: Input = { source, room: new Signal() };
    this.inputs.add(input);
    void this.guard(input);
    return () => this.close(input);
  }

  /**
   * Adds an output, which sees the items from now on. It ends when you read it, it is empty, and
   * all inputs have ended. So add the inputs first.
   */
  out(): MuxOutput<T> & AsyncIterable<T>;
  // No call gets this far. A mock's type is read off the last signature, and needs no iterator.
  out(): MuxOutput<T>;
  out(): MuxOutput<T> & AsyncIterable<T> {
    const output = this.outputs.attach();
    const stop = (): void => this.outputs.detach(output);
    const generator = leavable(this.deliver(output), stop);
    return { generator, stop, [Symbol.asyncIterator]: () => generator };
  }

  /** Sends an item to all outputs. It is always queued; `false` says that a buffer is full. */
  push(item: T): boolean {
    this.outputs.send(item);
    return !this.outputs.full.size;
  }

  /** Closes all inputs, without waiting for them. Each output delivers what it holds, and ends. */
  stop(): void {
    for (const output of this.outputs.attached) this.outputs.detach(output);
    for (const input of [...this.inputs]) this.close(input);
  }

  /** An input that fails stays live until `onError` is done, which may add one in its place. */
  private async guard(input: Input): Promise<void> {
    const fail = async (error: unknown): Promise<void> => {
      // Closing an input can make its read fail. As after a `break`, nobody hears of that.
      if (this.inputs.has(input)) await (input.reporting ??= tell(this.onError, error));
    };
    await this.pump(input, fail).catch(fail);
    this.detach(input);
  }

  /** Reads an input for as long as it is live. */
  private async pump(input: Input, onEarlyError: (error: unknown) => void): Promise<void> {
    const { inputs, outputs, room } = this;
    const wait = (): Promise<void> => {
      room.add(input.room);
      return input.room.wait();
    };
    try {
      input.iterator = openAsync(input.source, { onEarlyError, closesUnread: true });
      claimUpload(input.source);
      while (inputs.has(input)) {
        if (!outputs.hasRoom()) {
          await wait();
          continue;
        }
        const step = checkStep<T>(await input.iterator.next());
        if (step.done) break;
        // If the last output left during the read, the item waits for another.
        while (!outputs.attached.size && inputs.has(input)) await wait();
        if (inputs.has(input)) this.push(step.value);
      }
    } finally {
      input.iterator = undefined;
    }
  }

  private async *deliver(output: Output<T>): AsyncGenerator<T, void, undefined> {
    const { inputs, outputs } = this;
    try {
      while (output.queue.size || (inputs.size && outputs.attached.has(output))) {
        if (output.queue.size) yield outputs.take(output);
        else await output.arrival.wait();
      }
    } finally {
      outputs.detach(output);
    }
  }

  private close(input: Input): void {
    if (this.detach(input)) closeInput(input).catch((error) => tell(this.onError, error));
  }

  /** Returns whether the input was live. */
  private detach(input: Input): boolean {
    if (!this.inputs.delete(input)) return false;
    this.room.delete(input.room);
    input.room.wake();
    if (!this.inputs.size) for (const { arrival } of this.outputs.attached) arrival.wake();
    return true;
  }
}
