import { isAsyncIterable } from "../core/values.js";
import { isEmitter, openAsync, type Opened } from "./open.js";
import { checkStep } from "./reader.js";

export interface AsyncReader {
  source: Iterable<unknown> | AsyncIterable<unknown>;
  /** Held only while it is unfinished, which makes it the one to close. */
  iterator?: Opened;
  /** Ends the read that is waiting, if one is. */
  abandon?: () => void;
}

/** An emitter does not wait for its turn, so it is opened at the call. That pulls nothing. */
export function listen(reader: AsyncReader): void {
  try {
    if (isEmitter(reader.source)) reader.iterator = openAsync(reader.source);
  } catch {
    // It is opened again at its turn, where an error has somewhere to go.
  }
}

async function pull(reader: AsyncReader): Promise<IteratorResult<unknown>> {
  const { source } = reader;
  reader.iterator ??= isAsyncIterable(source) ? openAsync(source) : source[Symbol.iterator]();
  let step: IteratorResult<unknown> = { done: true, value: undefined };
  try {
    step = checkStep(await reader.iterator.next());
  } finally {
    // An iterator that throws is finished too. One whose item rejects, below, is not.
    if (step.done) reader.iterator = undefined;
  }
  return step.done ? step : { value: await step.value };
}

/** Reads one item, or gives `undefined` as soon as the reader is closed. */
export async function readAsync(reader: AsyncReader): Promise<IteratorResult<unknown> | void> {
  try {
    return await new Promise<IteratorResult<unknown> | void>((resolve, reject) => {
      reader.abandon = resolve;
      pull(reader).then(resolve, reject);
    });
  } finally {
    reader.abandon = undefined;
  }
}

/** Does not wait for a source that is stalled, since a generator closes only after its read. */
export async function closeAsync(reader: AsyncReader): Promise<void> {
  const { iterator, abandon } = reader;
  reader.iterator = undefined;
  abandon?.();
  const closing = iterator?.return?.();
  await (abandon ? Promise.race([closing, undefined]) : closing);
}
