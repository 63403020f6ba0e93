import { bounce, cycle, scan } from "array-mixer/stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf } from "../support/helpers.js";
import { naturals, take } from "../support/iterables.js";
import { largeTest } from "../support/large.js";

const GRID = ["ABCD", "EFGH", "IJKL"].map((row) => [...row]);
const trails = { bounce, cycle, scan };

test.each([
  ["cycle", [0, 1, 2, 3], undefined, "01230123"],
  ["cycle", [0, 1, 2, 3], { start: 2 }, "23012301"],
  ["cycle", [0, 1, 2, 3], { reverse: true }, "03210321"],
  ["cycle", "a", { reverse: true }, "aaaaaaaa"],
  ["scan", [0, 1, 2, 3], undefined, "01232101"],
  ["scan", [0, 1, 2, 3], { start: 3 }, "32101232"],
  ["scan", [0, 1, 2, 3], { start: 2, reverse: true }, "21012321"],
  ["scan", [0, 1, 2, 3], { reverse: true }, "01232101"],
  ["scan", new Set("ab"), {}, "abababab"],
  ["scan", "a", {}, "aaaaaaaa"],
  ["bounce", GRID, undefined, "AFKHCFIF"],
  ["bounce", GRID, { row: 2, col: 1 }, "JGDGJEBG"],
  ["bounce", ["ABC"], {}, "ABCBABCB"],
  ["bounce", ["A", "B", "C"], {}, "ABCBABCB"],
  ["bounce", ["A"], {}, "AAAAAAAA"],
  ["cycle", [], {}, ""],
  ["scan", [], { reverse: true }, ""],
  ["bounce", [], {}, ""],
  ["bounce", [[], []], {}, ""],
])("%s(%j, %j) spells %j", (name, items, options, expected) => {
  expect(take(8, trails[name](items, options)).map(String).join("")).toBe(expected);
});

test("falsy items come through unchanged", () => {
  const items = Object.freeze([0, "", null, undefined, false, NaN]);
  for (const trail of [cycle(items), scan(items), bounce([items])]) {
    expect(take(6, trail)).toStrictEqual(items);
  }
});

largeTest("a trail may have 30,000,000 items", () => {
  expect(take(1, cycle(new Uint8Array(30_000_000).fill(7, -1), { start: 29_999_999 }))).toEqual([
    7,
  ]);
});

largeTest("an endless input is a RangeError", () => {
  expect(() => cycle(naturals())).toThrow(
    errorOf(RangeError, "items must be at most 30000000 long, got object"),
  );
});

test("an array of 30,000,000 gets past the first check", () => {
  const items = Object.assign([], { length: 30_000_000, [Symbol.iterator]: () => JSON.parse("{") });
  expect(() => cycle(items)).toThrow(SyntaxError);
});

test("the input is read at the call", () => {
  const items = [1, 2];
  const trail = cycle(items);
  items.length = 0;
  expect(take(3, trail)).toEqual([1, 2, 1]);
});

/** Steps one place at a time, turning at a wall. */
function walked(length, start, step) {
  let at = start;
  return Array.from({ length: 40 }, () => {
    const here = at;
    if (at + step < 0 || at + step >= length) step = -step;
    if (length > 1) at += step;
    return here;
  });
}

test("scan and bounce go where a walker would", () => {
  const axis = fc.tuple(fc.nat(4), fc.nat(4)).map(([start, rest]) => [start + rest + 1, start]);
  fc.assert(
    fc.property(axis, axis, fc.boolean(), ([height, row], [width, col], reverse) => {
      const indexes = take(width, naturals());
      const grid = take(height, naturals()).map((y) => indexes.map((x) => [y, x]));
      expect(take(40, scan(indexes, { start: col, reverse }))).toEqual(
        walked(width, col, reverse ? -1 : 1),
      );
      const columns = walked(width, col, 1);
      expect(take(40, bounce(grid, { row, col }))).toEqual(
        walked(height, row, 1).map((y, at) => [y, columns[at]]),
      );
    }),
  );
});

test.each([
  ["start must be an integer from 0 to 1, got 2", RangeError, () => cycle("ab", { start: 2 })],
  ["start must be an integer from 0 to 1, got -1", RangeError, () => scan("ab", { start: -1 })],
  ["start must be an integer from 0 to 1, got 0.5", RangeError, () => scan("ab", { start: 0.5 })],
  ["start must be an integer from 0 to 0, got 1", RangeError, () => cycle([], { start: 1 })],
  ["row must be an integer from 0 to 2, got 3", RangeError, () => bounce(GRID, { row: 3 })],
  ['col must be an integer from 0 to 3, got "1"', RangeError, () => bounce(GRID, { col: "1" })],
  [
    "items must be at most 30000000 long, got array(1000000000)",
    RangeError,
    () => scan(Array(1e9)),
  ],
  ["grid row 1 length must be 2, the same as row 0, got 1", TypeError, () => bounce(["ab", "c"])],
  ["grid row 1 length must be 0, the same as row 0, got 1", TypeError, () => bounce([[], [1]])],
  ["grid row 0 must be a sync iterable, got 1", TypeError, () => bounce([1, 2])],
  ["grid must be a sync iterable, got null", TypeError, () => bounce(null)],
  ["items must be a sync iterable, got 4", TypeError, () => cycle(4)],
  ["reverse must be a boolean, got 1", TypeError, () => cycle([], { reverse: 1 })],
  [
    "options must be an object of options, not a source, got object",
    TypeError,
    () => cycle("ab", new Set()),
  ],
  ["options must be an object, got null", TypeError, () => cycle("ab", null)],
  ["options must be an object, got 1", TypeError, () => scan("ab", 1)],
  ["options must be an object, got array(2)", TypeError, () => bounce(GRID, [1, 1])],
])("at the call: %s", (message, Kind, call) => {
  expect(call).toThrow(errorOf(Kind, message));
});
