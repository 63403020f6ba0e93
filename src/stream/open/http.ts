// Node's HTTP requests and responses, and its HTTP/2 streams.
import { hasMethod } from "../../core/values.js";
import { isNodeStream, openNodeStream, type NodeStream } from "./node-stream.js";
import type { Opened, Opening } from "./opened.js";

interface HttpStream extends NodeStream {
  aborted: boolean;
  readableLength: number;
  /** Only a request that a server got has one. */
  method?: string | null;
  /** No public member says whether the last chunk has arrived. */
  _readableState?: { ended: boolean };
  readableDidRead: boolean;
  socket: NodeStream;
  /** In HTTP/1, drops the chunks to come. Once a request is destroyed, no public member does. */
  _dump?(): void;
  /** In HTTP/2, what a request reads from. Elsewhere it may be the app's own. */
  stream: { removeAllListeners(event: string): NodeStream };
  read(size: number): unknown;
}

/** Neither member is enough: Minipass has the first, and a socket has the second. */
export const isHttpStream = (source: unknown): source is HttpStream =>
  isNodeStream(source) && "aborted" in source && "setTimeout" in source;

const isOnServer = (stream: HttpStream): unknown => stream.method || "respond" in stream;

const hasArrived = (stream: HttpStream): boolean | undefined => stream._readableState?.ended;

/** Node no longer discards a claimed upload. What is still to come would block its connection. */
function discardIfUnread(request: HttpStream, socket: NodeStream): void {
  try {
    // Once all has arrived, the socket belongs to the next request.
    if (request.readableDidRead || hasArrived(request)) return;
    if (request._dump) {
      request._dump();
      socket.resume();
    } else if (hasMethod(request.stream, "respond")) {
      request.stream.removeAllListeners("data").resume();
    }
  } catch {
    // An app or an adapter may have replaced any member, and an error here would end the process.
  }
}

/**
 * When its response ends, Node discards an upload that nobody has asked for more of. This asks, and
 * takes nothing. A full buffer ignores `read(0)`, but not a read of more than it holds.
 */
export function claimUpload(source: unknown): void {
  if (isHttpStream(source) && isOnServer(source) && hasArrived(source) === false) {
    // By the time that it closes, a request has been parted from its socket.
    const { socket } = source;
    source.read(source.readableLength && source.readableLength + 1);
    source.on("close", () => discardIfUnread(source, socket));
  }
}

const code = "ERR_STREAM_PREMATURE_CLOSE";

export function openHttpStream(stream: HttpStream, opening: Opening): Opened {
  const opened = openNodeStream(stream, opening, () => {
    // A request to a server is parted from its socket first, as by `break`, so it can be answered.
    // In HTTP/2 the socket cannot be set, and is not destroyed with the request.
    if (stream.method) Reflect.set(stream, "socket", null);
  });

  // Node tells how an HTTP/2 stream ended only to an iterator that was running at the time. To one
  // that starts later, a stream that was cut off can look whole, and a whole one can look cut off.
  // On a client, `aborted` is also set when a whole answer comes before the upload has ended.
  let isCutOff = isOnServer(stream) && stream.aborted;
  stream.on("aborted", () => (isCutOff = !hasArrived(stream)));
  const isReadOut = (): unknown => hasArrived(stream) && !stream.readableLength;
  return {
    ...opened,
    async next() {
      let step: unknown = { done: true };
      try {
        step = await opened.next();
      } catch (error) {
        if (Object(error).code !== code || !isReadOut()) throw error;
      }
      if (isCutOff && Object(step).done) throw Object.assign(Error("Premature close"), { code });
      return step;
    },
  };
}
