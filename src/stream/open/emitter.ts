import { hasMethod, isAsyncIterable } from "../../core/values.js";
import type { Opened, Opening } from "./opened.js";

export interface Emitter extends AsyncIterable<unknown> {
  on(event: string, listener: (value: unknown) => void): unknown;
  off(event: string, listener: (value: unknown) => void): unknown;
}

export const isEmitter = (source: unknown): source is Emitter =>
  hasMethod(source, "on") && hasMethod(source, "off") && isAsyncIterable(source);

/**
 * An emitter's iterator may listen only from its first read on, and an "error" that nobody hears
 * ends the process. So until then, this listens. It stays on an emitter that is never read.
 */
export function openEmitter(
  emitter: Emitter,
  { onEarlyError }: Opening,
  iterator = emitter[Symbol.asyncIterator](),
): Opened {
  const errors: unknown[] = [];
  const hear = (error: unknown): void => {
    errors.push(error);
    onEarlyError?.(error);
  };
  emitter.on("error", hear);
  return {
    next() {
      emitter.off("error", hear);
      const step = iterator.next();
      // Items that the iterator has ready, as readline's lines are, come before the error.
      return errors.length ? Promise.race([step, Promise.reject(errors[0])]) : step;
    },
    return: () => iterator.return?.(),
  };
}
