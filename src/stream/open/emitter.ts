import { hasMethod, isAsyncIterable } from "../../core/values.js";
import type { Opened, Opening } from "./opened.js";

export interface Emitter extends AsyncIterable<unknown> {
  on(event: string, listener: (value: unknown) => void): unknown;
  off(event: string, listener: (value: unknown) => void): unknown;
}

export const isEmitter = (source: unknown): source is Emitter =>
  hasMethod(source, "on") && hasMethod(source, "off") && isAsyncIterable(source);

/** Items that are ready, as readline's lines are, come before an early error. Nothing else does. */
function ifReady(read: unknown): Promise<unknown> {
  const done = { done: true };
  return Promise.race([read, done]).catch(() => done);
}

/**
 * An emitter's iterator may listen only while a read waits, and an "error" that nobody hears ends
 * the process. So at other times, this listens. It stays on an emitter that is never read.
 */
export function openEmitter(
  emitter: Emitter,
  { onEarlyError, closesUnread }: Opening,
  iterator: Opened = emitter[Symbol.asyncIterator](),
): Required<Opened> {
  const errors: unknown[] = [];
  let isRead = false;
  let hasFailedEarly = false;
  const hear = (error: unknown): void => {
    errors.push(error);
    if (isRead) return;
    hasFailedEarly = true;
    onEarlyError?.(error);
  };
  emitter.on("error", hear);
  return {
    async next() {
      isRead = true;
      emitter.off("error", hear);
      const read = iterator.next();
      const step = await (hasFailedEarly ? ifReady(read) : read);
      if (!Object(step).done) emitter.on("error", hear);
      // After an error, an OpenAI stream only says that it is done.
      else if (errors.length) throw errors[0];
      return step;
    },
    return() {
      if (isRead) emitter.off("error", hear);
      return (isRead || closesUnread) && iterator.return?.();
    },
  };
}
