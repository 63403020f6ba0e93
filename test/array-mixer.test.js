import * as root from "array-mixer";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as any from "./support/arbitraries.js";
import { named, words } from "./support/helpers.js";
import { lehmer } from "./support/random.js";
import { model } from "./support/model.js";

const { arrayMixer } = root;

test("the root exports arrayMixer alone", () => {
  expect(Object.keys(root)).toEqual(["arrayMixer"]);
});

describe("rounds", () => {
  test("arrayMixer([2, a], [1, b]) emits two of a, then one of b", () => {
    expect(arrayMixer([2, [1, 2, 3, 4]], [1, [8, 9]])).toEqual([1, 2, 8, 3, 4, 9]);
  });

  test("entries that name one array share their place in it, and count it once", () => {
    const links = named("L", 12);
    expect(arrayMixer([4, links], [2, named("S", 4)], [2, links])).toEqual(
      words("L1 L2 L3 L4 S1 S2 L5 L6 L7 L8 L9 L10 S3 S4 L11 L12"),
    );
  });

  test("arrays that are only equal are separate sources", () => {
    expect(arrayMixer([1, [1, 2]], [1, [1, 2]])).toEqual([1, 1, 2, 2]);
  });

  test("arrayMixer([1, a]) returns a new array", () => {
    const items = [1, 2];
    expect(arrayMixer([1, items])).toEqual(items);
    expect(arrayMixer([1, items])).not.toBe(items);
  });
});

describe("limit and fill", () => {
  test("the default limit is the summed length, even if that leaves a post out", () => {
    expect(arrayMixer([2, named("P", 6)], [1, ["A"]])).toEqual(words("P1 P2 A P3 P4 A P5"));
  });

  test('"repeat" starts a source again, mid-turn too, up to exactly the limit', () => {
    expect(arrayMixer([3, [1, 2]], [1, [9]], { limit: 7 })).toEqual([1, 2, 1, 9, 2, 1, 2]);
  });

  test('"skip" drops a spent source, and the limit is a cap', () => {
    const entries = [
      [1, words("a b")],
      [1, words("x y z w")],
    ];
    expect(arrayMixer(...entries, { fill: "skip", limit: 100 })).toEqual(words("a x b y z w"));
    expect(arrayMixer(...entries, { fill: "skip", limit: 3 })).toEqual(words("a x b"));
  });

  test('"stop" ends when a spent source is asked, not when it gives its last item', () => {
    const mixed = arrayMixer([2, [1, 2, 3, 4]], [1, [9]], { fill: "stop", limit: 100 });
    expect(mixed).toEqual([1, 2, 9, 3, 4]);
  });
});

describe.each(any.fills)("under %j", (fill) => {
  test("an empty source takes no turns", () => {
    expect(arrayMixer([1, []], [1, [1, 2]], [3, []], { fill })).toEqual([1, 2]);
  });

  test("no items give [], whatever the limit", () => {
    expect(arrayMixer({ fill, limit: 5 })).toEqual([]);
    expect(arrayMixer([1, []], { fill, limit: 1e9 })).toEqual([]);
  });

  test("limit: 0 gives []", () => {
    expect(arrayMixer([1, [1]], { fill, limit: 0 })).toEqual([]);
  });

  test("items are opaque", () => {
    const items = [undefined, null, 0, "", false, NaN, [1, [2]]];
    const mixed = arrayMixer([2, items], { fill });
    expect(mixed).toStrictEqual(items);
    expect(mixed[6]).toBe(items[6]);
  });

  test.each([false, true])("a hole reads as undefined, with shuffle: %s", (shuffle) => {
    expect(arrayMixer([1, new Array(2)], { fill, shuffle })).toStrictEqual([undefined, undefined]);
  });

  test.each([Number.MAX_SAFE_INTEGER, Number.MAX_VALUE])("a count may be %d", (count) => {
    const expected = { repeat: [9, 1, 2, 1], skip: [9, 1, 2, 5], stop: [9, 1, 2] };
    expect(arrayMixer([1, [9]], [count, [1, 2]], [count, [5]], { fill })).toEqual(expected[fill]);
  });

  test("only the items in the result are read", () => {
    const read = [];
    const watched = new Proxy(named("P", 1000), {
      get: (target, key) => (key !== "length" && read.push(key), target[key]),
    });
    arrayMixer([2, watched], [1, ["A"]], { fill, limit: 4 });
    expect(read.sort()).toEqual(["0", "1", "2"]);
  });
});

test.each(["skip", "stop"])("a cap under %j may be any size", (fill) => {
  expect(arrayMixer([1, [1, 2]], { fill, limit: Number.MAX_VALUE })).toEqual([1, 2]);
});

describe("options", () => {
  const entries = [
    [2, [1, 2, 3]],
    [1, [9]],
  ];

  test.each([
    ["a trailing undefined", undefined],
    [
      "undefined values",
      { limit: undefined, fill: undefined, shuffle: undefined, until: undefined },
    ],
    ["unknown keys", { colour: "red", length: 2 }],
    ["an object without a prototype", Object.create(null)],
  ])("%s: the defaults hold", (_, options) => {
    expect(arrayMixer(...entries, options)).toEqual([1, 2, 9, 3]);
  });

  test("arrayMixer() and arrayMixer(undefined) give []", () => {
    expect(arrayMixer()).toEqual([]);
    expect(arrayMixer(undefined)).toEqual([]);
  });
});

test("any mix of frozen inputs equals the model", () => {
  fc.assert(
    fc.property(any.entries, any.options, any.maybe(any.seed), (entries, options, seed) => {
      const fresh = () => Object.freeze({ ...options, shuffle: seed && lehmer(seed) });
      expect(arrayMixer(...entries, fresh())).toStrictEqual(model(entries, fresh()));
    }),
  );
});

test('"skip" keeps each item exactly once', () => {
  fc.assert(
    fc.property(any.entries, (entries) => {
      const items = new Set(entries.flatMap(([, source]) => source));
      expect(arrayMixer(...entries, { fill: "skip" }).sort()).toEqual([...items].sort());
    }),
  );
});
