// A Node stream is read by its own iterator. That cannot close it before the first read or while a
// read waits, so at those times we do.
import { hasMethod } from "../../core/values.js";
import { baseOf } from "./base-class.js";
import { isEmitter, openEmitter } from "./emitter.js";
import { Hold, type Pausable } from "./hold.js";
import type { Opened, Opening } from "./opened.js";

interface NodeStream extends Pausable {
  aborted?: boolean;
  destroy(): unknown;
}

const METHODS = ["pipe", "pause", "resume", "destroy", "listenerCount"];

export const isNodeStream = (source: unknown): source is NodeStream =>
  isEmitter(source) && METHODS.every((name) => hasMethod(source, name));

/** A request to a server is parted from its socket first, as by `break`, so it can be answered. */
function destroy(stream: NodeStream): void {
  const isRequest = "httpVersion" in stream && "method" in stream && stream.method;
  // In HTTP/2 the socket cannot be set, and is not destroyed with the request.
  if (isRequest) Reflect.set(stream, "socket", null);
  stream.destroy();
}

/** Node's own iterator, which names its stream, is swapped in only for `destroyOnReturn: false`. */
const isKeptOpen = (stream: NodeStream, iterator: object): boolean =>
  "stream" in iterator &&
  stream[Symbol.asyncIterator] !== baseOf(stream, "read")[Symbol.asyncIterator];

const prematureClose = (): Error =>
  Object.assign(Error("Premature close"), { code: "ERR_STREAM_PREMATURE_CLOSE" });

export function openNodeStream(stream: NodeStream, opening: Opening): Opened {
  const iterator = stream[Symbol.asyncIterator]();
  const opened = openEmitter(stream, opening, iterator);
  const hold = new Hold(stream);
  let state: "unread" | "waiting" | "idle" | "left" = "unread";
  // An HTTP/2 request tells only an iterator that is running of a client that left.
  let isCutOff = false;
  return {
    async next() {
      if (state === "unread") {
        hold.end();
        isCutOff = stream.aborted === true;
      }
      state = "waiting";
      try {
        const step = await opened.next();
        if (isCutOff && Object(step).done) throw prematureClose();
        return step;
      } catch (error) {
        if (state === "waiting") throw error;
        return { done: true };
      } finally {
        state = "idle";
      }
    },
    return() {
      const isOursToClose = state === "waiting" || (state === "unread" && opening.closesUnread);
      state = "left";
      hold.release();
      if (isOursToClose && !isKeptOpen(stream, iterator)) destroy(stream);
      return opened.return?.();
    },
  };
}
