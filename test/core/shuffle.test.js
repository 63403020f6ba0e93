import { arrayMixer } from "array-mixer";
import { expect, test, vi } from "vitest";
import { words } from "../support/helpers.js";
import { largeTest } from "../support/large.js";
import { lehmer } from "../support/random.js";
import { expectEvenOver24 } from "../support/statistics.js";

test("shuffle: true swaps from the last index down, by Math.random as it is at the call", () => {
  const draws = [0.5, 0, 0.9];
  vi.spyOn(Math, "random").mockImplementation(() => draws.shift());
  // 3 ↔ 2 gives a b d c; 2 ↔ 0 gives d b a c; 1 stays.
  expect(arrayMixer([1, words("a b c d")], { shuffle: true })).toEqual(words("d b a c"));
  expect(draws).toEqual([]);
});

test("each distinct source is shuffled once, in order of first appearance", () => {
  const letters = words("a b");
  const draws = [0, 0.9];
  const shuffle = vi.fn(() => draws.shift());
  expect(arrayMixer([1, letters], [2, [1, 2]], [1, letters], { shuffle })).toEqual([
    "b",
    1,
    2,
    "a",
  ]);
  expect(shuffle.mock.calls).toEqual([[], []]);
  expect(letters).toEqual(["a", "b"]);
});

test("later laps keep the shuffled order", () => {
  const mixed = arrayMixer([1, [1, 2, 3]], { shuffle: () => 0, limit: 9 });
  expect(mixed).toEqual([2, 3, 1, 2, 3, 1, 2, 3, 1]);
});

test("Math.random is left alone unless shuffle is true", () => {
  const random = vi.spyOn(Math, "random");
  arrayMixer([1, [1, 2, 3]], { shuffle: false });
  arrayMixer([1, [1, 2, 3]], { shuffle: () => 0 });
  expect(random).not.toHaveBeenCalled();
});

largeTest("all 24 orders of four items are equally likely", () => {
  const shuffle = lehmer(2026);
  expectEvenOver24(() => arrayMixer([1, [1, 2, 3, 4]], { shuffle }).join(""));
});
