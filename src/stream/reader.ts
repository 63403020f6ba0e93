// A reader holds its iterator only while that is unfinished, which makes it the one to close. It
// lets go during each read, since an iterator that throws is finished too, as `for...of` has it.
import { refuse } from "../core/refuse.js";

export interface Reader<T = unknown> {
  source: Iterable<T>;
  iterator?: Iterator<T>;
}

/** Returns what an iterator's `next` gave. A number would read as `undefined` without end. */
export function checkStep<T>(step: unknown): IteratorResult<T> {
  const isObject = (typeof step === "object" && step !== null) || typeof step === "function";
  if (!isObject) refuse("a source's next()", "{ value, done }", step);
  return step as IteratorResult<T>;
}

/** Reads one item. The first read, and the one after the end, ask for a new iterator. */
export function read<T>(reader: Reader<T>): IteratorResult<T> {
  const iterator = reader.iterator ?? reader.source[Symbol.iterator]();
  reader.iterator = undefined;
  const step = checkStep<T>(iterator.next());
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
