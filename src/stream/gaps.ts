import { refuse } from "../core/refuse.js";
import { checkFunction, checkIterable, isIterable } from "../core/values.js";
import { close, finish, read, type Reader } from "./reader.js";

/** A function of the gap between two neighbours. `index` is that of `next`. */
type OfGap<T, Result> = (previous: T, next: T, index: number) => Result;

const always = (): boolean => true;

/** Puts what `insert` gives into the gaps that `when` picks, until `insert` is done. */
function* fillGaps<T, Insert>(
  items: Iterable<T>,
  insert: OfGap<T, IteratorResult<Insert>>,
  when: OfGap<T, unknown>,
): Generator<T | Insert, void, undefined> {
  let previous!: T;
  let index = 0;
  let isSpent = false;
  for (const next of items) {
    if (index > 0 && !isSpent && when(previous, next, index)) {
      const step = insert(previous, next, index);
      if (step.done) isSpent = true;
      else yield step.value;
    }
    yield next;
    previous = next;
    index++;
  }
}

function* fillGapsFrom<T, Insert>(
  items: Iterable<T>,
  inserts: Reader<Insert>,
  when: OfGap<T, unknown>,
): Generator<T | Insert, void, undefined> {
  const errors: unknown[] = [];
  try {
    yield* fillGaps(items, () => read(inserts), when);
  } catch (error) {
    errors.push(error);
  } finally {
    finish([inserts], close, errors);
  }
}

/**
 * Puts something between neighbours, never at either end, and keeps every item. To insert the
 * same value each time, see `intersperse`.
 *
 * Inserts that are left over are dropped. To alternate two arrays and keep all of both, use
 * `arrayMixer([1, first], [1, second], { fill: "skip" })`.
 *
 * @param inserts An iterable whose next value is inserted, until it runs out; or a function that
 * makes the value from the gap.
 * @param when Returns whether to fill a gap. By default, every gap is filled.
 * @example
 * [...interleave([1, 2, 3, 4], ["x"])]; // => [1, "x", 2, 3, 4]
 */
export function interleave<T, Insert>(
  items: Iterable<T>,
  inserts: (Iterable<Insert> & object) | OfGap<T, Insert>,
  when: OfGap<T, unknown> = always,
): Generator<T | Insert, void, undefined> {
  checkIterable("items", items);
  checkFunction("when", when);
  if (typeof inserts === "function") {
    return fillGaps(items, (...gap) => ({ value: inserts(...gap) }), when);
  }
  if (typeof inserts === "string" || !isIterable(inserts)) {
    refuse("inserts", "a function or a non-string iterable (intersperse takes one value)", inserts);
  }
  return fillGapsFrom(items, { source: inserts }, when);
}

/**
 * Puts `separator`, as it is, between neighbours, never at either end, and keeps every item. To
 * insert values that differ, see `interleave`.
 *
 * @param when Returns whether to fill a gap. By default, every gap is filled.
 * @example
 * [...intersperse([1, 2, 3], "-")]; // => [1, "-", 2, "-", 3]
 */
export function intersperse<T, Separator>(
  items: Iterable<T>,
  separator: Separator,
  when: OfGap<T, unknown> = always,
): Generator<T | Separator, void, undefined> {
  checkIterable("items", items);
  checkFunction("when", when);
  return fillGaps(items, () => ({ value: separator }), when);
}
