// Opening an async source. It gives what `for await` would, but it may have to wait for its turn,
// and may be left while a read waits. Streams are known by their shape, since nothing here may
// import Node or the DOM.
import { isAsyncIterable } from "../../core/values.js";
import { isEmitter, openEmitter } from "./emitter.js";
import { isHttpStream, openHttpStream } from "./http.js";
import { isNodeStream, openNodeStream } from "./node-stream.js";
import type { Opened, Opening } from "./opened.js";
import { isByteStream, isWebStream, openWebStream } from "./web-stream.js";

export const isAsyncSource = (source: unknown): boolean =>
  isAsyncIterable(source) || isWebStream(source);

/** Whether `source` can lose items unless it is opened at once. Opening one pulls nothing. */
export const cannotWait = (source: unknown): boolean => isEmitter(source) || isByteStream(source);

/** `source` must pass `isAsyncSource`. */
export function openAsync(source: unknown, opening: Opening = {}): Opened {
  if (isHttpStream(source)) return openHttpStream(source, opening);
  if (isNodeStream(source)) return openNodeStream(source, opening);
  if (isEmitter(source)) return openEmitter(source, opening);
  if (isWebStream(source)) return openWebStream(source, opening);
  return (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
}
