// Opening an async source so that `return` closes it at once, even while a read waits. The
// iterators of Node's streams and of web streams would put that off until the read ends.
// Both are known by their shape, since nothing here may import Node or the DOM.
import { hasMethod } from "../core/values.js";

type Listener = (error: unknown) => void;

interface Emitter extends AsyncIterable<unknown> {
  on(event: string, listener: Listener): unknown;
  off(event: string, listener: Listener): unknown;
}

interface NodeStream extends Emitter {
  pause(): unknown;
  resume(): unknown;
  destroy(): unknown;
}

interface WebStream extends AsyncIterable<unknown> {
  getReader(): {
    read(): Promise<IteratorResult<unknown>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** What an async source is read by. Whatever `next` gives is still to be checked. */
export interface Opened {
  next(): unknown;
  return?(): unknown;
}

export const isEmitter = (source: unknown): source is Emitter =>
  hasMethod(source, "on") && hasMethod(source, "off") && hasMethod(source, Symbol.asyncIterator);

export const isNodeStream = (source: unknown): source is NodeStream =>
  isEmitter(source) &&
  ["pipe", "pause", "resume", "destroy"].every((name) => hasMethod(source, name));

function openWebStream(stream: WebStream): Opened {
  const reader = stream.getReader();
  return {
    async next() {
      let isOpen = false;
      try {
        const step = await reader.read();
        isOpen = !step.done;
        return step;
      } finally {
        if (!isOpen) reader.releaseLock();
      }
    },
    return() {
      const cancelling = reader.cancel();
      reader.releaseLock();
      return cancelling;
    },
  };
}

/**
 * An emitter's iterator may listen only from its first read on, and an "error" that nobody hears
 * ends the process. So until then, this listens. It stays on an emitter that is never read.
 */
function openEmitter(emitter: Emitter, onEarlyError?: Listener): Opened {
  const iterator = emitter[Symbol.asyncIterator]();
  const errors: unknown[] = [];
  const hear: Listener = (error) => {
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

function openNodeStream(stream: NodeStream, onEarlyError?: Listener): Opened {
  const opened = openEmitter(stream, onEarlyError);
  let state: "unread" | "held" | "waiting" | "idle" | "destroyed" = "unread";
  // A stream that flows before its first read loses its data, as a child's stdout does at its exit.
  const hold = (): void => {
    state = "held";
    stream.pause();
  };
  stream.on("resume", hold);
  return {
    async next() {
      stream.off("resume", hold);
      state = "waiting";
      try {
        return await opened.next();
      } catch (error) {
        if (state === "waiting") throw error;
        return { done: true };
      } finally {
        state = "idle";
      }
    },
    return() {
      stream.off("resume", hold);
      if (state === "held") stream.resume();
      if (state === "waiting") {
        state = "destroyed";
        stream.destroy();
      }
      return opened.return?.();
    },
  };
}

/** `onEarlyError` hears at once of an emitter that fails before its first read. */
export function openAsync(source: AsyncIterable<unknown>, onEarlyError?: Listener): Opened {
  if (isNodeStream(source)) return openNodeStream(source, onEarlyError);
  if (isEmitter(source)) return openEmitter(source, onEarlyError);
  if (hasMethod(source, "getReader")) return openWebStream(source as WebStream);
  return source[Symbol.asyncIterator]();
}
