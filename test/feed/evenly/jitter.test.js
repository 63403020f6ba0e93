// Rules 1 to 3 under jitter are in mix-evenly.test.js. The tests here are seeded.
import { mixEvenly, seeded } from "array-mixer/feed";
import { describe, expect, test, vi } from "vitest";
import { jitterOrders, pinnedJitters } from "../../support/pinned.js";

/** 4,000 mixes of sources of these lengths. Each item is the number of its source. */
function mixesOf(lengths, options) {
  const sources = lengths.map((length, source) => Array(length).fill(source));
  return Array.from({ length: 4000 }, () => mixEvenly(sources, options));
}

const shareOf = (values, isCounted) => values.filter(isCounted).length / values.length;

/** How far each item of `source` lies from the one before it. */
function distances(items, source) {
  const positions = items.flatMap((item, position) => (item === source ? position : []));
  return positions.slice(1).map((position, before) => position - positions[before]);
}

test.each(pinnedJitters)("the order of %j under the seed %j is pinned", (texts, seed, orders) => {
  expect(jitterOrders({ mixEvenly, seeded }, texts, seed)).toEqual(orders);
});

test("true draws from Math.random", () => {
  const [texts, seed, [order]] = pinnedJitters[0];
  vi.spyOn(Math, "random").mockImplementation(seeded(seed));
  const sources = texts.map((text) => [...text]);
  expect(mixEvenly(sources, { jitter: true }).join("")).toBe(order);
});

test.each([0, 1 - 2 ** -53])("a function that always gives %d still gives a spread", (number) => {
  expect(
    mixEvenly(
      [
        [1, 2, 3],
        ["a", "b"],
      ],
      { jitter: () => number },
    ),
  ).toEqual([1, "a", 2, "b", 3]);
});

// Each bound is over six standard deviations from the true share, so a right shuffle would fail
// these by chance less than once in 100 million.
describe("in a playlist of 40 songs by 13 artists", () => {
  const lengths = [10, 6, 5, 4, 3, 3, 2, 2, 1, 1, 1, 1, 1];
  const mixes = mixesOf(lengths, { shuffle: seeded("songs"), jitter: seeded("gaps") });

  test("the artist with 10 opens 15 to 35% of the time", () => {
    const share = shareOf(mixes, ([first]) => first === 0);
    expect(share).toBeGreaterThan(0.15);
    expect(share).toBeLessThan(0.35);
  });

  test.each([8, 12])("lone song %d falls in each fifth 15 to 25% of the time", (source) => {
    for (let fifth = 0; fifth < 5; fifth++) {
      const share = shareOf(mixes, (items) => Math.floor(items.indexOf(source) / 8) === fifth);
      expect(Math.abs(share - 0.2)).toBeLessThan(0.05);
    }
  });

  test.each([1, 2, 3, 4, 6])("artist %d's songs stay about half their even gap apart", (source) => {
    const all = mixes.flatMap((items) => distances(items, source));
    expect(shareOf(all, (distance) => distance < 40 / lengths[source] / 2 - 1)).toBeLessThan(0.02);
  });
});

// The range holds for any numbers drawn. The seven commonest gaps each have over 7% of 36,000, so
// none is ever missing by chance.
test("100 posts and 10 ads have at least 7 different gaps, from 3 to 20 posts", () => {
  const mixes = mixesOf([100, 10], { jitter: seeded("reader") });
  const gaps = new Set(mixes.flatMap((items) => distances(items, 1)).map((each) => each - 1));
  expect(gaps.size).toBeGreaterThanOrEqual(7);
  expect([...gaps].filter((gap) => gap < 3 || gap > 20)).toEqual([]);
});
