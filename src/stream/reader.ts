// A reader holds its iterator only while that is unfinished, which makes it the one to close. It
// lets go during each read, since an iterator that throws is finished too, as `for...of` has it.
import { isAsyncIterable } from "../core/values.js";

export interface Reader<T = unknown> {
  source: Iterable<T>;
  iterator?: Iterator<T>;
}

export interface AsyncReader {
  source: Iterable<unknown> | AsyncIterable<unknown>;
  iterator?: Iterator<unknown> | AsyncIterator<unknown>;
}

/** Reads one item. The first read, and the one after the end, ask for a new iterator. */
export function read<T>(reader: Reader<T>): IteratorResult<T> {
  const iterator = reader.iterator ?? reader.source[Symbol.iterator]();
  reader.iterator = undefined;
  const step = iterator.next();
  if (!step.done) reader.iterator = iterator;
  return step;
}

async function* awaitEach(items: Iterable<unknown>): AsyncGenerator<unknown> {
  for (const item of items) yield item;
}

export async function readAsync(reader: AsyncReader): Promise<IteratorResult<unknown>> {
  const { source } = reader;
  const iterator =
    reader.iterator ??
    (isAsyncIterable(source) ? source[Symbol.asyncIterator]() : awaitEach(source));
  reader.iterator = undefined;
  const step = await iterator.next();
  if (!step.done) reader.iterator = iterator;
  return step;
}

export function close({ iterator }: Reader): void {
  iterator?.return?.();
}

export function throwFirst(errors: unknown[]): void {
  if (errors.length) throw errors[0];
}

/** Closes every reader, then throws the first of `errors` and of those that closing added. */
export function finish<Each>(
  readers: Iterable<Each>,
  closeOne: (reader: Each) => void,
  errors: unknown[],
): void {
  for (const reader of readers) {
    try {
      closeOne(reader);
    } catch (error) {
      errors.push(error);
    }
  }
  throwFirst(errors);
}
