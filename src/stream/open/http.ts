// Node tells how an HTTP/2 stream ended only to an iterator that was running at the time. To one
// that starts later, a stream that was cut off can look whole, and a whole one can look cut off.
import type { Emitter } from "./emitter.js";
import type { Opened } from "./opened.js";

export interface HttpStream extends Emitter {
  aborted: boolean;
  readableLength: number;
  /** Only a request that a server got has one. */
  method?: string | null;
  /** No public member says whether the last chunk has arrived. */
  _readableState: { ended: boolean };
}

export const isHttpStream = (stream: Emitter): stream is HttpStream => "aborted" in stream;

const code = "ERR_STREAM_PREMATURE_CLOSE";

export function withTrueEnding(stream: HttpStream, opened: Opened): Opened {
  // On a client, `aborted` is also set when a whole answer comes before the upload has ended.
  const isOnServer = stream.method || "respond" in stream;
  let isCutOff = isOnServer && stream.aborted;
  stream.on("aborted", () => (isCutOff = !stream._readableState.ended));
  const isReadOut = (): boolean => stream._readableState.ended && !stream.readableLength;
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
