import { setImmediate } from "node:timers/promises";
import { mixRemote } from "array-mixer/feed";
import fc from "fast-check";
import { observable } from "mobx";
import { describe, expect, test, vi } from "vitest";
import * as any from "../../support/arbitraries.js";
import { badFeeds, badPatterns } from "../../support/bad-input.js";
import { errorOf, named, withSources, words } from "../../support/helpers.js";
import { collect } from "../../support/iterables.js";
import { modelPlaces } from "../../support/model.js";

/** A source over `rows` that gives `cap` at a time. `length` may promise more than it has. */
const remote = (rows, { cap = Infinity, length = rows.length } = {}) => ({
  length,
  slice: vi.fn(async (start, end) => rows.slice(start, Math.min(end, start + cap))),
});
const asked = (source) => source.slice.mock.calls;

test("a page asks all its sources at once, twice where one wraps, and no others", async () => {
  const [posts, ads, footer] = [named("P", 20), named("A", 3), ["F"]].map((rows) => remote(rows));
  const page = mixRemote([1, footer], [2, posts], [1, ads], { until: posts }).slice(9, 12);
  expect([posts, ads, footer].map(asked)).toEqual([[[4, 6]], [[2, 3]], []]);
  expect(await page).toEqual(words("P5 P6 A3"));

  ads.slice.mockClear();
  const wrapped = mixRemote([2, posts], [1, ads]).slice(8, 12);
  expect(asked(ads)).toEqual([
    [2, 3],
    [0, 1],
  ]);
  expect(await wrapped).toEqual(words("A3 P7 P8 A1"));
});

test("any page equals the model's, from exactly its own rows, none twice", async () => {
  await fc.assert(
    fc.asyncProperty(any.feeds, any.bound, any.bound, async ([entries, options], start, end) => {
      const { sources: remotes, args } = withSources(entries, options, (rows) => remote(rows));
      const feed = mixRemote(...args);
      const places = modelPlaces(entries, options).slice(start, end);
      expect(await feed.slice(start, end)).toEqual(
        places.map(({ source, index }) => source[index]),
      );
      for (const [rows, source] of remotes) {
        const needed = places.filter((place) => place.source === rows).map(({ index }) => index);
        const wraps = needed.some((index, at) => at > 0 && index === 0);
        const fetched = asked(source).flatMap(([from, to]) =>
          Array.from({ length: to - from }, (_, offset) => from + offset),
        );
        expect(fetched.sort()).toEqual([...new Set(needed)].sort());
        expect(asked(source).length).toBeLessThanOrEqual(wraps ? 2 : Math.min(1, needed.length));
      }
    }),
  );
});

test("a source that is needed whole is asked once, wherever its lap begins", async () => {
  const ads = remote(named("A", 3));
  expect(await mixRemote([1, ads], { limit: 9 }).slice(1, 4)).toEqual(words("A2 A3 A1"));
  expect(asked(ads)).toEqual([[0, 3]]);
});

test("a source that caps its pages is asked for the rest", async () => {
  const posts = remote(named("P", 9), { cap: 2 });
  expect(await mixRemote([1, posts]).slice(1, 6)).toEqual(words("P2 P3 P4 P5 P6"));
  expect(asked(posts)).toEqual([
    [1, 6],
    [3, 6],
    [5, 6],
  ]);
});

test("rows that are gone are left out, on every lap", async () => {
  const posts = remote(named("P", 5), { length: 6 });
  const ads = remote(["A1"], { length: 2 });
  const feed = mixRemote([1, posts], [1, ads], { until: posts });
  expect(await feed.slice()).toEqual(words("P1 A1 P2 P3 A1 P4 P5 A1"));
  expect(asked(posts)).toEqual([
    [0, 6],
    [5, 6],
  ]);
  expect(await feed.slice(-1)).toEqual([]);
});

test("plain arrays are sources, and their rows are opaque", async () => {
  const rows = [undefined, null, [1]];
  expect(await mixRemote([2, rows], [1, [0]]).slice()).toStrictEqual([undefined, null, 0, [1]]);
  expect(await mixRemote([1, Array(300_000).fill(1)]).slice()).toHaveLength(300_000);
});

test("slice is called as a method, and nothing is kept between pages", async () => {
  const table = {
    length: 1,
    rows: ["old"],
    slice() {
      return this.rows;
    },
  };
  const feed = mixRemote([1, table]);
  expect(await feed.slice()).toEqual(["old"]);
  table.rows = ["new"];
  expect(await feed.slice()).toEqual(["new"]);
});

test.each([
  [[1, 2, 3], RangeError, "entry 1 slice(0, 1) length must be at most 1, got 3"],
  [{ rows: [1] }, TypeError, "entry 1 slice(0, 1) must be an array of rows, got object"],
  [undefined, TypeError, "entry 1 slice(0, 1) must be an array of rows, got undefined"],
])("an answer of %j rejects the page", async (answer, Kind, message) => {
  const feed = mixRemote([1, ["P"]], [1, { length: 3, slice: async () => answer }]);
  await expect(feed.slice(0, 2)).rejects.toEqual(errorOf(Kind, message));
});

// Vitest fails the run on an unhandled rejection.
test("the first failure rejects the page, and later ones are handled", async () => {
  const error = new Error("no connection");
  const late = { length: 1, slice: () => setImmediate().then(() => Promise.reject(Error("late"))) };
  const throwing = {
    length: 1,
    slice() {
      throw error;
    },
  };
  const capped = { length: 9, slice: vi.fn(() => setImmediate(["row"])) };
  await expect(mixRemote([1, late], [1, throwing], [9, capped]).slice()).rejects.toBe(error);
  await setImmediate();
  await setImmediate();
  expect(asked(capped)).toEqual([[0, 9]]);
});

test("too many rows reject a page that does not start at 0 too", async () => {
  await expect(mixRemote([1, { length: 9, slice: () => [1, 2, 3] }]).slice(4, 6)).rejects.toEqual(
    errorOf(RangeError, "entry 0 slice(4, 6) length must be at most 2, got 3"),
  );
});

test("it is async iterable, in a MobX store too, and reads a batch when that is due", async () => {
  const posts = remote(named("P", 250));
  const { feed } = observable({ feed: mixRemote([1, posts]) });
  expect(await collect(feed, 100)).toEqual(named("P", 100));
  expect(asked(posts).splice(0)).toEqual([[0, 100]]);
  expect(await collect(feed)).toEqual(named("P", 250));
  expect(asked(posts)).toEqual([
    [0, 100],
    [100, 200],
    [200, 250],
  ]);
});

describe("onError", () => {
  const error = new Error("down");
  const down = () => ({ length: 3, slice: vi.fn(() => Promise.reject(error)) });

  test("hears once of a source that fails, whose places are left out", async () => {
    const [posts, ads, onError] = [named("P", 9), down(), vi.fn()];
    const feed = mixRemote([2, posts], [1, ads], { until: posts, onError });
    expect(await feed.slice(8, 12)).toEqual(words("P7 P8"));
    expect(asked(ads)).toHaveLength(2);
    expect(onError.mock.calls).toEqual([[error, ads]]);
  });

  test("hears of a wrong answer too", async () => {
    const [ads, onError] = [{ length: 1, slice: () => null }, vi.fn()];
    expect(await mixRemote([1, ["P"]], [1, ads], { onError }).slice()).toEqual(["P"]);
    expect(onError.mock.calls).toEqual([[expect.any(TypeError), ads]]);
  });

  test("does not hear of the until source, nor of what fails after it", async () => {
    const [posts, onError] = [down(), vi.fn()];
    const late = { length: 1, slice: () => setImmediate().then(() => Promise.reject(error)) };
    const feed = mixRemote([1, late], [1, posts], { until: posts, onError });
    await expect(feed.slice()).rejects.toBe(error);
    await setImmediate();
    expect(onError).not.toHaveBeenCalled();
  });

  test("rejects the page if it throws", async () => {
    const feed = mixRemote([1, down()], { onError: () => JSON.parse("{") });
    await expect(feed.slice()).rejects.toThrow(SyntaxError);
  });
});

test("a page of over 30,000,000 is refused before any source is asked", async () => {
  const posts = remote([], { length: 1e12 });
  await expect(mixRemote([1, posts]).slice()).rejects.toThrow(RangeError);
  expect(asked(posts)).toEqual([]);
});

const SOURCE = "entry 0 source must be { length, slice(start, end) }, got";
const LENGTH = "entry 1 length must be a non-negative safe integer, got";
const SHUFFLE = "shuffle must be off (order the rows in the query), got";
const withLength = (length) => [
  [1, []],
  [1, { length, slice: () => [] }],
];

test.each([
  ...badPatterns,
  ...badFeeds,
  ["onError must be a function, got 1", TypeError, [[1, []], { onError: 1 }]],
  [`${SOURCE} "abc"`, TypeError, [[1, "abc"]]],
  [`${SOURCE} null`, TypeError, [[1, null]]],
  [`${SOURCE} object`, TypeError, [[1, { length: 1 }]]],
  [`${LENGTH} "12"`, RangeError, withLength("12")],
  [`${LENGTH} 12n`, RangeError, withLength(12n)],
  [`${LENGTH} -1`, RangeError, withLength(-1)],
  [`${LENGTH} undefined`, RangeError, withLength(undefined)],
  [`${LENGTH} 9007199254740992`, RangeError, withLength(2 ** 53)],
  [`${SHUFFLE} true`, TypeError, [[1, []], { shuffle: true }]],
  [`${SHUFFLE} function`, TypeError, [[1, []], { shuffle: Math.random }]],
])("mixRemote throws: %s", (message, Kind, args) => {
  expect(() => mixRemote(...args)).toThrow(errorOf(Kind, message));
});

test("shuffle: false is no shuffle", async () => {
  expect(await mixRemote([1, [1, 2]], { shuffle: false }).slice()).toEqual([1, 2]);
});
