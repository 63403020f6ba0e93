// A Node stream is read by its own iterator. That cannot close it before the first read or while a
// read waits, so at those times we do.
import { hasMethod } from "../../core/values.js";
import { baseOf } from "./base-class.js";
import { isEmitter, openEmitter } from "./emitter.js";
import { Hold, type Pausable } from "./hold.js";
import type { Opened, Opening } from "./opened.js";

export interface NodeStream extends Pausable {
  destroy(): unknown;
}

const METHODS = ["pipe", "pause", "resume", "destroy", "listenerCount"];

export const isNodeStream = (source: unknown): source is NodeStream =>
  isEmitter(source) && METHODS.every((name) => hasMethod(source, name));

const hasOwnIterator = (stream: NodeStream): boolean =>
  stream[Symbol.asyncIterator] !== baseOf(stream, "read")[Symbol.asyncIterator];

export function openNodeStream(
  stream: NodeStream,
  opening: Opening,
  beforeDestroy?: () => void,
): Opened {
  // An iterator of the stream's own may listen for events, so it is made at once. The usual one is
  // made only when it is needed: that of readable-stream 3 keeps its stream from ever flowing.
  let made = hasOwnIterator(stream) ? stream[Symbol.asyncIterator]() : undefined;
  // Node's iterator, which names its stream, is swapped in only for `destroyOnReturn: false`.
  const isKeptOpen = "stream" in Object(made);
  const iterator = (): AsyncIterator<unknown> => (made ??= stream[Symbol.asyncIterator]());
  const opened = openEmitter(stream, opening, {
    next: () => iterator().next(),
    return: () => iterator().return?.(),
  });
  const hold = new Hold(stream);
  let isOursToClose = opening.closesUnread;
  return {
    async next() {
      hold.end();
      isOursToClose = true;
      const step = await opened.next();
      isOursToClose = false;
      return step;
    },
    return() {
      hold.release();
      if (isOursToClose && !isKeptOpen) {
        beforeDestroy?.();
        stream.destroy();
      }
      return opened.return();
    },
  };
}
