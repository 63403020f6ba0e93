import { arrayMixer } from "array-mixer";
import { expect, test, vi } from "vitest";
import { badArrayMixes } from "../support/bad-input.js";
import { errorOf } from "../support/helpers.js";
import { largeTest } from "../support/large.js";

test.each(badArrayMixes)("arrayMixer throws: %s", (message, Kind, args) => {
  expect(() => arrayMixer(...args)).toThrow(errorOf(Kind, message));
});

test("describing a value runs none of its code", () => {
  const trap = vi.fn();
  const value = new Proxy({}, { get: trap });
  expect(() => arrayMixer([value, []])).toThrow(RangeError);
  expect(trap).not.toHaveBeenCalled();
});

test.each([
  [[1], "array(1)"],
  [null, "null"],
])("until: %j points to mixFeed", (until, described) => {
  expect(() => arrayMixer([1, [1]], { until })).toThrow(
    errorOf(TypeError, `until must be passed to mixFeed, got ${described}`),
  );
});

largeTest("a result may have 30,000,000 items", () => {
  const mixed = arrayMixer([2, [1, 2]], [1, [3]], { limit: 30_000_000 });
  expect(mixed.length).toBe(30_000_000);
  expect(mixed.slice(-3)).toEqual([1, 2, 3]);
});

test("a limit of 30,000,000 gets past the checks", () => {
  expect(() =>
    arrayMixer([1, [1, 2]], { limit: 30_000_000, shuffle: () => JSON.parse("{") }),
  ).toThrow(SyntaxError);
});

test.each([30_000_001, 1e9])("limit: %d is refused before any shuffling", (limit) => {
  const shuffle = vi.fn(() => 0);
  expect(() => arrayMixer([1, [1, 2]], { limit, shuffle })).toThrow(
    errorOf(RangeError, `limit must be at most 30000000, got ${limit}`),
  );
  expect(shuffle).not.toHaveBeenCalled();
});

test.each(["repeat", "skip", "stop"])("sources too long for %j need a limit", (fill) => {
  const huge = new Array(1e9);
  expect(() => arrayMixer([1, huge], { fill })).toThrow(
    errorOf(RangeError, "limit must be at most 30000000, got 1000000000"),
  );
  expect(arrayMixer([1, huge], { fill, limit: 2 })).toHaveLength(2);
});
