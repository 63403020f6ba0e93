import { isGeneratorObject } from "node:util/types";
import { mixLazy } from "array-mixer/stream";
import { describe, expect, test } from "vitest";
import { errorOf } from "../support/helpers.js";
import { isTidy, naturals, take, watched } from "../support/iterables.js";

test("it is a generator, which yield* can delegate to and close", () => {
  const source = watched([1, 2, 3]);
  const mixed = mixLazy([1, source], [1, naturals()]);
  function* outer() {
    yield* mixed;
  }
  expect(isGeneratorObject(mixed)).toBe(true);
  expect(take(3, outer())).toEqual([1, 0, 2]);
  expect(isTidy(source)).toBe(true);
  expect([...mixed]).toEqual([]);
});

test("a mix can be the source of another", () => {
  expect([...mixLazy([2, mixLazy([1, "ab"], [1, "XY"])], [1, [1]])].join("")).toBe("aX1bY");
});

test("a step may be a function, as in for...of", () => {
  const next = () => Object.assign(() => {}, { value: 1 });
  expect(take(1, mixLazy([1, { [Symbol.iterator]: () => ({ next }) }]))).toEqual([1]);
});

test('a source that is empty from the start does not end a mix under "stop"', () => {
  expect([...mixLazy([1, []], [1, "ab"], { fill: "stop" })]).toEqual(["a", "b"]);
});

test("an async source is a TypeError that points to mixAsync", () => {
  expect(() => mixLazy([1, watched([], { async: true })])).toThrow(/entry 0 items .*mixAsync/);
});

describe.each(["next", "return", "throw"])("a source that calls %s() on its own mix", (method) => {
  function mixWith(guard) {
    const other = watched([1, 2]);
    function* reentering() {
      yield guard(() => mixed[method]());
      yield "on";
    }
    const mixed = mixLazy([1, other], [1, reentering()]);
    return { mixed, other };
  }

  test("gets a TypeError, which ends the mix and closes the others once", () => {
    const { mixed, other } = mixWith((call) => call());
    expect(() => [...mixed]).toThrow(errorOf(TypeError, "mixLazy is already running"));
    expect([mixed.next().done, other.iterators]).toEqual([
      true,
      [{ isFinished: false, closed: 1 }],
    ]);
  });

  test("changes nothing if it catches that", () => {
    const { mixed } = mixWith((call) => expect(call).toThrow(TypeError) && "caught");
    expect([...mixed]).toEqual([1, "caught", 2, "on"]);
  });
});
