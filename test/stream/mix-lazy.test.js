import { isGeneratorObject } from "node:util/types";
import { mixLazy } from "array-mixer/stream";
import { expect, test } from "vitest";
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

test("an async source is a TypeError that points to mixAsync", () => {
  expect(() => mixLazy([1, watched([], { async: true })])).toThrow(/entry 0 items .*mixAsync/);
});
