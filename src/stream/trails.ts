import { MAX_ITEMS } from "../core/arguments.js";
import { refuse } from "../core/refuse.js";
import { checkIterable, checkObject } from "../core/values.js";
import type { BounceOptions, TrailOptions } from "./types.js";

/** Gives the index to visit after a number of steps, which may be negative. */
type Path = (steps: number, length: number) => number;

const around: Path = (steps, length) => ((steps % length) + length) % length;

const toAndFro: Path = (steps, length) => {
  const period = Math.max(1, 2 * (length - 1));
  const phase = around(steps, period);
  return Math.min(phase, period - phase);
};

/** A trail needs its length at the call. The ceiling turns an endless input into an error. */
function copyOf<T>(name: string, items: Iterable<T>): T[] {
  checkIterable(name, items);
  const checkLength = (length: number): void => {
    if (length > MAX_ITEMS) refuse(name, `at most ${MAX_ITEMS} long`, items, RangeError);
  };
  if (Array.isArray(items)) checkLength(items.length);
  const copy: T[] = [];
  for (const item of items) {
    copy.push(item);
    checkLength(copy.length);
  }
  return copy;
}

/** An empty input allows the default, 0, alone. */
function checkStart(name: string, start: number, length: number): void {
  const last = Math.max(0, length - 1);
  if (!Number.isInteger(start) || start < 0 || start > last) {
    refuse(name, `an integer from 0 to ${last}`, start, RangeError);
  }
}

function* walk<T>(isEmpty: boolean, itemAt: (steps: number) => T): Generator<T, void, undefined> {
  if (isEmpty) return;
  for (let steps = 0; ; steps++) yield itemAt(steps);
}

function trail<T>(
  path: Path,
  items: Iterable<T>,
  options: TrailOptions,
): Generator<T, void, undefined> {
  const { start = 0, reverse = false } = checkObject(options);
  if (typeof reverse !== "boolean") refuse("reverse", "a boolean", reverse);
  const copy = copyOf("items", items);
  checkStart("start", start, copy.length);
  return walk(!copy.length, (steps) => copy[path(start + (reverse ? -steps : steps), copy.length)]);
}

/**
 * Yields `items` without end, starting again after the last. To reverse at each end
 * instead, see `scan`.
 *
 * @example
 * cycle([0, 1, 2, 3]); // 0 1 2 3 0 1 …
 */
export function cycle<T>(
  items: Iterable<T>,
  options: TrailOptions = {},
): Generator<T, void, undefined> {
  return trail(around, items, options);
}

/**
 * Yields `items` without end, forward and then backward. See also `cycle`, and `bounce` for a grid.
 *
 * @example
 * scan([0, 1, 2, 3]); // 0 1 2 3 2 1 0 1 …
 */
export function scan<T>(
  items: Iterable<T>,
  options: TrailOptions = {},
): Generator<T, void, undefined> {
  return trail(toAndFro, items, options);
}

/**
 * Yields a grid's items without end, moving diagonally, first down and right, and reflecting off
 * the edges. It is a `scan` of the rows and of the columns at once.
 *
 * @example
 * bounce(["ABCD", "EFGH", "IJKL"]); // A F K H C F I F …
 */
export function bounce<T>(
  grid: Iterable<Iterable<T>>,
  options: BounceOptions = {},
): Generator<T, void, undefined> {
  const { row = 0, col = 0 } = checkObject(options);
  const rows = copyOf("grid", grid).map((items, index) => copyOf(`grid row ${index}`, items));
  const width = rows[0]?.length ?? 0;
  rows.forEach(({ length }, index) => {
    if (length !== width) refuse(`grid row ${index} length`, `${width}, the same as row 0`, length);
  });
  checkStart("row", row, rows.length);
  checkStart("col", col, width);
  return walk(
    !width,
    (steps) => rows[toAndFro(row + steps, rows.length)][toAndFro(col + steps, width)],
  );
}
