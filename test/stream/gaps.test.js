import { interleave, intersperse } from "array-mixer/stream";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { errorOf, named } from "../support/helpers.js";
import { isTidy, naturals, take, watched } from "../support/iterables.js";

test.each([
  [[1, 2, 3, 4], ["x"], [1, "x", 2, 3, 4]],
  [
    [1, 2],
    ["x", "y"],
    [1, "x", 2],
  ],
  [[1], ["x"], [1]],
  [[], ["x"], []],
  [
    [undefined, 0, null],
    [undefined, ""],
    [undefined, undefined, 0, "", null],
  ],
])("interleave(%j, %j) gives %j", (items, inserts, expected) => {
  expect([...interleave(items, inserts)]).toStrictEqual(expected);
});

test("when picks the gaps", () => {
  const spelled = intersperse([..."()()"], ".", (previous) => previous === "(");
  expect([...spelled].join("")).toBe("(.)(.)");
});

test("when and a function as inserts get previous, next and the index of next", () => {
  const when = vi.fn((previous) => previous === "b");
  expect([...interleave("abc", (...gap) => gap, when)]).toEqual(["a", "b", ["b", "c", 2], "c"]);
  expect(when.mock.calls).toEqual([
    ["a", "b", 1],
    ["b", "c", 2],
  ]);
});

test.each([[undefined], ["ab"], [[1, 2]], [() => 1]])(
  "intersperse inserts %s as it is",
  (value) => {
    expect(take(3, intersperse(naturals(), value))).toStrictEqual([0, value, 1]);
  },
);

test("interleave follows the model, pulls only the inserts that it emits, and closes", () => {
  const reads = fc.integer({ min: 1, max: 20 });
  fc.assert(
    fc.property(fc.array(fc.boolean()), fc.nat(5), reads, (picks, insertCount, count) => {
      const spare = named("x", insertCount);
      const sources = [watched([...picks.keys()]), watched([...spare])];
      const expected = picks
        .flatMap((isPicked, at) => (at && isPicked && spare.length ? [spare.shift(), at] : at))
        .slice(0, count);
      expect(
        take(
          count,
          interleave(...sources, (_, next) => picks[next]),
        ),
      ).toEqual(expected);
      expect(sources[1].pulled).toBe(expected.filter((item) => typeof item === "string").length);
      expect(sources.map(isTidy)).toEqual([true, true]);
    }),
  );
});

const failure = new Error("first");
const closeError = new Error("while closing");
const failLate = (_, next) => {
  if (next === 3) throw failure;
  return true;
};

test.each([
  ["items throw", { failAt: 2, failure }, { closeError }, undefined],
  ["inserts throw", { closeError }, { failAt: 1, failure }, undefined],
  ["when throws", { closeError }, { closeError }, failLate],
  ["closing items throws", { closeError: failure }, { closeError }, undefined],
  ["closing inserts throws", {}, { closeError: failure }, undefined],
])("if %s, both are left tidy and the first error wins", (_, itemFaults, insertFaults, when) => {
  const sources = [watched([1, 2, 3, 4], itemFaults), watched([5, 6, 7], insertFaults)];
  expect(() => take(5, interleave(...sources, when))).toThrow(failure);
  expect(sources.map(isTidy)).toEqual([true, true]);
});

test("inserts whose next() gives a number are a TypeError", () => {
  const inserts = { [Symbol.iterator]: () => ({ next: () => 5 }) };
  expect(() => [...interleave("ab", inserts)]).toThrow("next() must be { value, done }, got 5");
});

const INSERTS = "inserts must be a function or a non-string iterable (intersperse takes one value)";
test.each([
  [`${INSERTS}, got ", "`, () => interleave([], ", ")],
  [`${INSERTS}, got 0`, () => interleave([], 0)],
  ["items must be a sync iterable, got 5", () => interleave(5, [])],
  ["items must be a sync iterable, got undefined", () => intersperse()],
  ["when must be a function, got null", () => interleave([], [], null)],
  ["when must be a function, got true", () => intersperse([], 0, true)],
])("a TypeError at the call: %s", (message, call) => {
  expect(call).toThrow(errorOf(TypeError, message));
});
