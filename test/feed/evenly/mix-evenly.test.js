import { runInNewContext } from "node:vm";
import { mixEvenly, seeded } from "array-mixer/feed";
import fc from "fast-check";
import lodash from "lodash";
import { describe, expect, test, vi } from "vitest";
import * as any from "../../support/arbitraries.js";
import { errorOf, words } from "../../support/helpers.js";
import { largeTest } from "../../support/large.js";
import { pinnedSpreads } from "../../support/pinned.js";
import { lehmer } from "../../support/random.js";
import { expectEvenOver24 } from "../../support/statistics.js";

const spell = (sources, options) =>
  mixEvenly(
    sources.map((text) => [...text]),
    options,
  ).join("");
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

test.each([
  ["aaaaaa B", "aaaBaaa"],
  ["aaa bbb", "ababab"],
  ["AAAA BB C", "ABABACA"],
  ["aaaaa B", "aaaBaa"],
  ["B aaaaa", "aaBaaa"],
  ["a bb", "bab"],
  ["c b a", "cba"],
  ["aaaa 1 2 3 4 5 6 7 8", "a12a34a56a78"],
  ["aaaaaaaaaa bb c", "aaabaabaaacaa"],
  ["abc", "abc"],
  ["", ""],
])("%j gives %j", (sources, expected) => {
  expect(spell(words(sources))).toBe(expected);
});

test.each(pinnedSpreads)("the order of %j under the seed %j is pinned", (sources, seed, order) => {
  expect(spell(sources, { shuffle: seeded(seed) })).toBe(order);
});

test("it takes any iterable of arrays, or a Map's values, and counts an array once", () => {
  const [a, b] = [[1, 2], [3]];
  const foreign = runInNewContext("new Map()").set("a", a).set("b", b);
  for (const sources of [
    [a, [], b, a],
    new Set([a, b]),
    [a, b].values(),
    { has: () => true, [Symbol.iterator]: () => [a, b].values() },
    new Map(foreign),
    foreign,
  ]) {
    expect(mixEvenly(sources)).toEqual([1, 3, 2]);
  }
  expect(mixEvenly([])).toEqual([]);
});

test("it takes a plain object's values, as groupBy gives them", () => {
  const groups = { odd: [1, 3], none: undefined, even: [2] };
  for (const sources of [
    groups,
    Object.assign(Object.create(null), groups),
    Object.assign(runInNewContext("({})"), groups),
    lodash.groupBy([1, 2, 3], (number) => (number % 2 ? "length" : "slice")),
  ]) {
    expect(mixEvenly(sources)).toEqual([1, 2, 3]);
  }
  expect(mixEvenly({})).toEqual([]);
});

test("items are opaque, and the result is a new array", () => {
  const items = [undefined, null, [1], 0];
  expect(mixEvenly([items])).toStrictEqual(items);
  expect(mixEvenly([items])).not.toBe(items);
});

describe.each([false, true])("for any lengths, shuffled or not, with jitter: %s", (hasJitter) => {
  /** Small and large, and often with one near half of the whole, where the rules pull apart. */
  const lengths = fc
    .tuple(
      fc.array(fc.oneof(fc.nat(2), fc.nat(9), fc.nat(60)), { maxLength: 14, size: "max" }),
      any.maybe(fc.integer({ min: -6, max: 20 })),
      fc.nat(),
    )
    .map(([others, extra, place]) =>
      extra === undefined
        ? others
        : others.toSpliced(place % (others.length + 1), 0, Math.max(0, sum(others) + extra)),
    );

  function forAny(arbitrary, check) {
    fc.assert(
      fc.property(arbitrary, any.maybe(any.seed), any.seed, (lengths, seed, jitterSeed) => {
        const sources = lengths.map((length, source) =>
          Object.freeze(Array.from({ length }, (_, index) => ({ source, index }))),
        );
        const options = { shuffle: seed && lehmer(seed), jitter: hasJitter && seeded(jitterSeed) };
        check(mixEvenly(Object.freeze(sources), options), lengths, seed);
      }),
    );
  }
  const neighbours = (items) =>
    items.filter(({ source }, at) => source === items[at - 1]?.source).length;

  test("every item appears once, in its source's order unless shuffled", () => {
    forAny(lengths, (items, lengths, seed) => {
      expect(items).toHaveLength(sum(lengths));
      lengths.forEach((length, source) => {
        const indexes = items.filter((item) => item.source === source).map(({ index }) => index);
        expect(seed ? indexes.sort((a, b) => a - b) : indexes).toEqual([...Array(length).keys()]);
      });
    });
  });

  test("neighbours from one source are as few as the formula says", () => {
    forAny(lengths, (items, lengths) => {
      expect(neighbours(items)).toBe(Math.max(0, 2 * Math.max(0, ...lengths) - sum(lengths) - 1));
    });
  });

  test("and as few as in the best of all orders", () => {
    function fewest(left, last) {
      const costs = left.flatMap((length, source) =>
        length ? Number(source === last) + fewest(left.with(source, length - 1), source) : [],
      );
      return costs.length ? Math.min(...costs) : 0;
    }
    const small = fc.array(fc.nat(6), { maxLength: 4 }).filter((lengths) => sum(lengths) <= 9);
    forAny(small, (items, lengths) => expect(neighbours(items)).toBe(fewest(lengths)));
  });

  const upToEight = lengths.filter(({ length }) => length <= 8);
  // Lone items fall anywhere, so they can crowd together inside a long source.
  const loneItems = fc.integer({ min: 8, max: 400 }).map((long) => [long, ...Array(7).fill(1)]);
  test.each(
    hasJitter
      ? [
          [4, "up to 8 sources", upToEight],
          [4, "a long source and 7 lone items", loneItems],
        ]
      : [
          [2, "any sources", lengths],
          [1, "two", fc.tuple(fc.nat(90), fc.nat(90))],
        ],
  )("every prefix is less than %d from the fair share of %s", (bound, _, arbitrary) => {
    forAny(arbitrary, (items, lengths) => {
      const counts = lengths.map(() => 0);
      const gaps = items.flatMap(({ source }, at) => {
        counts[source]++;
        return counts.map((count, which) =>
          Math.abs(count - ((at + 1) * lengths[which]) / items.length),
        );
      });
      expect(Math.max(0, ...gaps)).toBeLessThan(bound);
    });
  });
});

describe("shuffle", () => {
  largeTest.each([
    ["one source", ["abcd"]],
    ["lone items", words("a b c d")],
    ["lone items around a long source", words("a b c d ......")],
  ])("gives %s every order equally often", (_, sources) => {
    const shuffle = lehmer(7);
    expectEvenOver24(() => spell(sources, { shuffle }).replaceAll(".", ""));
  });

  test("settles each tie anew, so sources of one length do not just rotate", () => {
    const orders = (sources) =>
      new Set(Array.from({ length: 300 }, (_, seed) => spell(sources, { shuffle: seeded(seed) })));
    expect(orders(words("aa bb cc")).size).toBe(24);
    expect(orders(words("aaaaa B"))).toEqual(new Set(["aaBaaa", "aaaBaa"]));
  });

  test("true draws from Math.random", () => {
    vi.spyOn(Math, "random").mockImplementation(seeded("party"));
    expect(spell(pinnedSpreads[0][0], { shuffle: true })).toBe(pinnedSpreads[0][2]);
  });
});

describe("at its limits", () => {
  test("30,000,000 items get past the checks", () => {
    const items = Object.assign([], {
      length: 30_000_000,
      [Symbol.iterator]: () => JSON.parse("{"),
    });
    expect(() => mixEvenly([items], { shuffle: true })).toThrow(SyntaxError);
  });

  largeTest.each([false, true])("a million items in 100,000 sources, with jitter: %s", (jitter) => {
    const sources = Array.from({ length: 100_000 }, (_, source) =>
      Array(source % 2 ? 1 : 19).fill(source),
    );
    const items = mixEvenly(sources, { jitter: jitter && seeded(1) });
    expect([items.length, items.some((item, at) => item === items[at - 1])]).toEqual([1e6, false]);
  });

  largeTest("a million sources, or 30,000,000 items", () => {
    expect(mixEvenly(Array(1e6).fill([1]))).toEqual([1]);
    expect(mixEvenly([Array(30_000_000).fill(0)]).length).toBe(30_000_000);
  });
});

function* endless() {
  for (;;) yield [];
}

const FORM = "as in mixEvenly([posts, ads]), got";
const SOURCES = `sources must be an iterable or a plain object, ${FORM}`;
const OPTIONS = `options must be an object, with the sources in one list ${FORM}`;
test.each(
  [
    [`${OPTIONS} array(1)`, TypeError, [[{}], [{}]]],
    [`${OPTIONS} object`, TypeError, [[[1]], new Set()]],
    [`${OPTIONS} true`, TypeError, [[[1]], true]],
    [`${OPTIONS} null`, TypeError, [[[1]], null]],
    [`${SOURCES} object`, TypeError, [Promise.resolve([[1]])]],
    [`${SOURCES} object`, TypeError, [new Date(0)]],
    [`${SOURCES} object`, TypeError, [{ async *[Symbol.asyncIterator]() {} }]],
    [`${SOURCES} undefined`, TypeError, []],
    [`source 1 must be an array, ${FORM} null`, TypeError, [{ a: [1], b: null }]],
    ["jitter must be a boolean or function, got 0.5", TypeError, [[], { jitter: 0.5 }]],
    ["jitter() must be in [0, 1), got 1", RangeError, [[[1]], { jitter: () => 1 }]],
    ["jitter() must be in [0, 1), got -0.1", RangeError, [[[1]], { jitter: () => -0.1 }]],
    ['jitter() must be in [0, 1), got "0"', RangeError, [[[1]], { jitter: () => "0" }]],
    [`source 1 must be an array, ${FORM} "ab"`, TypeError, [[[1], "ab"]]],
    [`source 0 must be an array, ${FORM} 1`, TypeError, [new Map([["a", 1]])]],
    ['shuffle must be a boolean or function, got "yes"', TypeError, [[], { shuffle: "yes" }]],
    ["shuffle() must be in [0, 1), got 1", RangeError, [[[1], [2]], { shuffle: () => 1 }]],
    ["sources must be at most 1000000, got 1000001", RangeError, [endless()]],
    [
      "items must be at most 30000000, got 30000001",
      RangeError,
      [[[1], Object.assign([], { length: 3e7 })]],
    ],
  ].map(([message, Kind, args]) => [message, Kind, () => mixEvenly(...args)]),
)("mixEvenly throws: %s", (message, Kind, call) => {
  expect(call).toThrow(errorOf(Kind, message));
});
