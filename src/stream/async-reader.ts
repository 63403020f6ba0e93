import { isAsyncIterable, isIterable } from "../core/values.js";
import { cannotWait, openAsync } from "./open/open.js";
import type { Opened } from "./open/opened.js";
import { checkStep } from "./reader.js";

export interface AsyncReader {
  source: unknown;
  /** Held only while it is unfinished, which makes it the one to close. */
  iterator?: Opened;
  /** Ends the read that is waiting, if one is. */
  abandon?: () => void;
}

/** As in `for await`, a source that is both async and sync is read as async. */
function open(source: unknown): Opened {
  const isSync = isIterable(source) && !isAsyncIterable(source);
  return isSync ? source[Symbol.iterator]() : openAsync(source);
}

/** Opens a source at the call, if it would lose items while it waits for its turn. */
export function openEarly(reader: AsyncReader): void {
  try {
    if (cannotWait(reader.source)) reader.iterator = openAsync(reader.source);
  } catch {
    // It is opened again at its turn, where an error has somewhere to go.
  }
}

async function pull(reader: AsyncReader): Promise<IteratorResult<unknown>> {
  reader.iterator ??= open(reader.source);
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
