import { arrayMixer } from "array-mixer";
import { seeded } from "array-mixer/feed";
import { describe, expect, test } from "vitest";
import { errorOf } from "../support/helpers.js";
import { largeTest } from "../support/large.js";
import { pinnedSeeds, pinnedShuffle } from "../support/pinned.js";
import { expectEvenOver24 } from "../support/statistics.js";

const order = (letters, seed) => arrayMixer([1, [...letters]], { shuffle: seeded(seed) }).join("");

// Users store seeds. If one of these fails, mend the code, never the numbers.
describe("the sequence is pinned", () => {
  test.each(pinnedSeeds)("for seeded(%j)", (seed, numerators) => {
    expect(Array.from({ length: 3 }, seeded(seed))).toEqual(numerators.map((n) => n / 2 ** 32));
  });

  largeTest("far from its start", () => {
    expect(Array.from({ length: 100_001 }, seeded("user-42")).at(-1)).toBe(278677556 / 2 ** 32);
  });

  test("through a shuffle", () => {
    expect(order("abcdefghij", "user-42")).toBe(pinnedShuffle);
  });
});

const families = [
  ["counting numbers", (run) => run],
  ["close fractions", (run) => 1 + run * Number.EPSILON],
  ["multiples of 2 ** 32", (run) => run * 2 ** 32],
  ["names that end differently", (run) => `user-${run}`],
  ["names that begin differently", (run) => `${run}@example.com`],
];

largeTest.each(families)("%s as seeds give all orders equally often", (_, seedFor) => {
  expectEvenOver24((run) => order("abcd", seedFor(run)));
});

largeTest.each(families)(
  "among %s, a seed's first number says nothing of the next's",
  (_, seedFor) => {
    const roll = (run, sides) => Math.floor(seeded(seedFor(run))() * sides);
    expectEvenOver24((run) => `${roll(2 * run, 4)} ${roll(2 * run + 1, 6)}`);
  },
);

test("seeds that a weak hash confuses give different orders", () => {
  const seeds = ["", "\0", "\0\0", "ab", "ba", "Aa", "BB", "0", 0, "\ud83d", "\ud83e"];
  expect(new Set(seeds.map((seed) => order("abcdefghijklmnop", seed))).size).toBe(seeds.length);
});

test.each([
  [undefined, "undefined"],
  [null, "null"],
  [NaN, "NaN"],
  [Infinity, "Infinity"],
  [1n, "1n"],
  [true, "true"],
  [["a"], "array(1)"],
  [new Date(0), "object"],
])("seeded(%s) is a TypeError", (seed, described) => {
  expect(() => seeded(seed)).toThrow(
    errorOf(TypeError, `seed must be a string or a finite number, got ${described}`),
  );
});
