import { arrayMixer } from "array-mixer";
import * as entry from "array-mixer/feed";
import fc from "fast-check";
import { observable } from "mobx";
import { describe, expect, test } from "vitest";
import * as any from "../../support/arbitraries.js";
import { badArrayMixes, badFeeds } from "../../support/bad-input.js";
import { errorOf, named, withSources, words } from "../../support/helpers.js";
import { largeTest } from "../../support/large.js";
import { lehmer } from "../../support/random.js";
import { model, modelPlaces } from "../../support/model.js";

const { mixFeed } = entry;

test("the entry exports these functions", () => {
  expect(Object.keys(entry).sort()).toEqual([
    "mixEvenly",
    "mixFeed",
    "mixPages",
    "mixRemote",
    "seeded",
  ]);
});

describe("until", () => {
  test.each([
    [6, ["A"], {}, "P1 P2 A P3 P4 A P5 P6"],
    [3, named("A", 3), {}, "P1 P2 A1 P3"],
    [6, ["A"], { fill: "skip" }, "P1 P2 A P3 P4 P5 P6"],
    [3, named("A", 3), { fill: "skip" }, "P1 P2 A1 P3"],
    [6, ["A"], { fill: "stop" }, "P1 P2 A P3 P4"],
    [6, ["A"], { limit: 4 }, "P1 P2 A P3"],
    [2, ["A"], { limit: 1e300 }, "P1 P2"],
    [3, [], {}, "P1 P2 P3"],
  ])("%d posts, %j and %j give %s", (length, ads, options, expected) => {
    const posts = named("P", length);
    const feed = mixFeed([2, posts], [1, ads], { ...options, until: posts });
    expect([...feed]).toEqual(words(expected));
  });

  test("may name a source that two entries share", () => {
    const posts = named("P", 5);
    expect([...mixFeed([1, posts], [1, ["A"]], [2, posts], { until: posts })]).toEqual(
      words("P1 A P2 P3 P4 A P5"),
    );
  });

  test("gives an empty feed when its source is empty", () => {
    const posts = [];
    expect(mixFeed([1, ["A"]], [2, posts], { until: posts, limit: 5 }).length).toBe(0);
  });

  test.each([
    [[1], "array(1)"],
    [null, "null"],
    ["posts", '"posts"'],
  ])("%j, which no entry names, is a TypeError", (until, described) => {
    expect(() => mixFeed([1, [1]], { until })).toThrow(
      errorOf(TypeError, `until must be the same object as an entry's source, got ${described}`),
    );
  });
});

test.each([
  [{ fill: "skip" }, "P1 R1 A P2 A"],
  [{ fill: "skip", limit: 9 }, "P1 R1 A P2 A P3 A A A"],
  [{ fill: "stop", limit: 9 }, "P1 R1 A P2"],
])("repeat keeps the ads coming under %j, and leaves the default limit", (options, expected) => {
  const ads = ["A"];
  const feed = mixFeed([1, named("P", 3)], [1, ["R1"]], [1, ads], { ...options, repeat: [ads] });
  expect([...feed]).toEqual(words(expected));
});

test("a key that is no function is an unknown option, and ignored", () => {
  expect([...mixFeed([1, [1, 1]], { key: "home" })]).toEqual([1, 1]);
});

test("locate and positionOf point into the caller's own array", () => {
  const posts = named("P", 3);
  const ads = named("A", 3);
  const feed = mixFeed([2, posts], [1, ads], { until: posts });
  expect(feed.locate(3)).toEqual({ source: posts, index: 2, lap: 0 });
  expect(feed.locate(3).source).toBe(posts);
  expect(feed.positionOf(posts, 2)).toBe(3);
  expect(feed.positionOf(ads, 1)).toBe(-1);
  expect(feed.positionOf([...posts], 0)).toBe(-1);
  for (const outside of [-1, 4, 0.5, NaN, Infinity]) {
    expect(feed.locate(outside)).toBeUndefined();
    expect(feed.positionOf(posts, outside)).toBe(-1);
  }
  expect(() => feed.locate("1")).toThrow(errorOf(TypeError, 'position must be a number, got "1"'));
  expect(() => feed.positionOf(posts)).toThrow(
    errorOf(TypeError, "index must be a number, got undefined"),
  );
});

test("-0 never comes out", () => {
  const posts = ["P"];
  expect(mixFeed([1, posts], { limit: -0 }).length).toBe(0);
  expect(mixFeed([1, posts]).locate(-0)).toEqual({ source: posts, index: 0, lap: 0 });
  expect(mixFeed([1, posts]).positionOf(posts, -0)).toBe(0);
});

test("a feed is read-only, and each iteration starts afresh", () => {
  const feed = mixFeed([1, [1, 2]]);
  expect(() => (feed.length = 1)).toThrow(TypeError);
  expect([...feed, ...feed]).toEqual([1, 2, 1, 2]);
});

test("a feed in a MobX store is still iterable", () => {
  expect([...observable({ feed: mixFeed([1, [1, 2]]) }).feed]).toEqual([1, 2]);
});

test("it reads each length once, and no item until that is asked for", () => {
  const reads = [];
  const items = named("P", 3);
  const posts = new Proxy(items, { get: (target, key) => reads.push(key) && target[key] });
  const feed = mixFeed([1, posts], [1, ["A"]], [1, posts], { until: posts });
  items.push("P4");
  expect(feed.at(-1)).toBe("P3");
  expect(reads).toEqual(["length", "2"]);
});

test.each([...badArrayMixes, ...badFeeds])("mixFeed throws: %s", (message, Kind, args) => {
  expect(() => mixFeed(...args)).toThrow(errorOf(Kind, message));
});

describe("a long feed", () => {
  const MAX = Number.MAX_SAFE_INTEGER;
  const posts = named("P", 5);
  const pattern = [
    [2, posts],
    [1, ["A"]],
  ];

  test("may reach Number.MAX_SAFE_INTEGER", () => {
    const feed = mixFeed(...pattern, { limit: MAX });
    expect(feed.length).toBe(MAX);
    // The last position begins round 3,002,399,751,580,330, after twice that many posts.
    expect(feed.slice(-4)).toEqual(words("P4 P5 A P1"));
    expect(feed.locate(MAX - 1)).toEqual({ source: posts, index: 0, lap: 1_200_959_900_632_132 });
    const [first, second] = feed;
    expect([first, second]).toEqual(["P1", "P2"]);
  });

  test("is a RangeError beyond that, by its limit or by until", () => {
    const error = errorOf(RangeError, `limit must be at most ${MAX}, got ${MAX + 1}`);
    expect(() => mixFeed(...pattern, { limit: MAX + 1 })).toThrow(error);
    const last = ["Z"];
    expect(mixFeed([MAX - 1, posts], [1, last], { until: last }).at(-1)).toBe("Z");
    expect(() => mixFeed([MAX, posts], [1, last], { until: last })).toThrow(error);
    expect(mixFeed(...pattern, { limit: MAX + 1, fill: "skip" }).length).toBe(6);
  });

  largeTest("gives a slice of 30,000,000", () => {
    expect(mixFeed([9, [1]], { limit: 1e12 }).slice(-30_000_000)).toHaveLength(30_000_000);
  });

  test("refuses a slice of over 30,000,000, and begins to read one of just that", () => {
    const unreadable = Object.defineProperty([], 0, { get: () => JSON.parse("{") });
    expect(() => mixFeed([1, unreadable], { limit: 1e12 }).slice(-30_000_000)).toThrow(SyntaxError);
    expect(() => mixFeed(...pattern, { limit: 1e12 }).slice(-30_000_001)).toThrow(
      errorOf(RangeError, "slice length must be at most 30000000, got 30000001"),
    );
  });
});

describe("for any arguments", () => {
  const shuffling = (options, seed) => ({ ...options, shuffle: seed && lehmer(seed) });

  test("a feed equals arrayMixer", () => {
    fc.assert(
      fc.property(any.entries, any.options, any.maybe(any.seed), (entries, options, seed) => {
        expect([...mixFeed(...entries, shuffling(options, seed))]).toEqual(
          arrayMixer(...entries, shuffling(options, seed)),
        );
      }),
    );
  });

  test("locate equals the model, with until too, and positionOf inverts it", () => {
    fc.assert(
      fc.property(any.feeds, any.maybe(any.seed), ([entries, options], seed) => {
        const feed = mixFeed(...entries, shuffling(options, seed));
        const places = modelPlaces(entries, shuffling(options, seed));
        expect(Array.from({ length: feed.length }, (_, at) => feed.locate(at))).toEqual(places);
        for (const [, source] of entries) {
          const firsts = source.map((_, index) =>
            places.findIndex((place) => place.source === source && place.index === index),
          );
          expect(source.map((_, index) => feed.positionOf(source, index))).toEqual(firsts);
        }
      }),
    );
  });

  test("at and slice answer as an array's", () => {
    fc.assert(
      fc.property(any.feeds, any.bound, any.bound, ([entries, options], start, end) => {
        const feed = mixFeed(...entries, options);
        const array = model(entries, options);
        expect(feed.at(start)).toBe(array.at(start));
        expect(feed.slice(start, end)).toEqual(array.slice(start, end));
      }),
    );
  });

  test("pages of any size join into the whole", () => {
    fc.assert(
      fc.property(any.feeds, fc.integer({ min: 1, max: 25 }), ([entries, options], size) => {
        const feed = mixFeed(...entries, options);
        const joined = [];
        for (let at = 0; at < feed.length; at += size) joined.push(...feed.slice(at, at + size));
        expect(joined).toEqual(model(entries, options));
      }),
    );
  });

  test("with until, a feed over more posts begins with the old feed", () => {
    fc.assert(
      fc.property(any.feeds, fc.nat(9), ([entries, options], added) => {
        const posts = options.until;
        fc.pre(posts !== undefined);
        const more = [...posts, ...named("new", added)];
        const grown = withSources(entries, options, (items) => (items === posts ? more : items));
        const old = mixFeed(...entries, options).slice();
        expect(mixFeed(...grown.args).slice(0, old.length)).toEqual(old);
      }),
    );
  });
});
