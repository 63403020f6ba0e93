// A plain web stream is read through a reader: its iterator would close it only after a read that
// waits, and in Safari it has none.
import { hasMethod, isAsyncIterable } from "../../core/values.js";
import { baseOf } from "./base-class.js";
import type { Opened, Opening } from "./opened.js";

interface WebStream {
  locked?: boolean;
  cancel?(): Promise<void>;
  getReader(options?: { mode: "byob" }): {
    read(): Promise<IteratorResult<unknown>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

export const isWebStream = (source: unknown): source is WebStream => hasMethod(source, "getReader");

/** Whether `for await` may give something other than the stream's reader would. */
function hasOwnIterator(stream: WebStream): stream is WebStream & AsyncIterable<unknown> {
  const base = baseOf(stream, "getReader");
  const isPlain =
    base[Symbol.toStringTag] === "ReadableStream" &&
    [Symbol.asyncIterator, "getReader"].every((name) => Object(stream)[name] === base[name]);
  return isAsyncIterable(stream) && !isPlain;
}

/** A `fetch` body is one. Unless it is locked, Node cancels it when its response is collected. */
export function isByteStream(source: unknown): boolean {
  if (!isWebStream(source) || hasOwnIterator(source)) return false;
  try {
    source.getReader({ mode: "byob" }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

function openByReader(stream: WebStream, { closesUnread }: Opening): Opened {
  const reader = stream.getReader();
  let isRead = false;
  return {
    async next() {
      isRead = true;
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
      const cancelling = (isRead || closesUnread) && reader.cancel();
      reader.releaseLock();
      return cancelling;
    },
  };
}

function openByIterator(stream: WebStream & AsyncIterable<unknown>): Opened {
  const iterator = stream[Symbol.asyncIterator]();
  // Only a multiplexer leaves this unread. A generator then knows nothing of its stream.
  let isOursToClose = !stream.locked;
  return {
    next() {
      isOursToClose = false;
      return iterator.next();
    },
    return: () => Promise.all([iterator.return?.(), isOursToClose && stream.cancel?.()]),
  };
}

export const openWebStream = (stream: WebStream, opening: Opening): Opened =>
  hasOwnIterator(stream) ? openByIterator(stream) : openByReader(stream, opening);
