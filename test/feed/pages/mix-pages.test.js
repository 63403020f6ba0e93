// The promise: the pages joined are the mix, whatever the sources do.
import { mixPages } from "array-mixer/feed";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import * as any from "../../support/arbitraries.js";
import { badSequences } from "../../support/bad-input.js";
import { errorOf, named, withSources, words } from "../../support/helpers.js";
import { model } from "../../support/model.js";
import { keyset, manners, paged, readPages, spellPages } from "../../support/pages.js";
import { lehmer } from "../../support/random.js";

const key = (item) => item;
const sizes = fc.array(fc.integer({ min: 1, max: 14 }), { minLength: 1, maxLength: 4 });
const fourOf = (arbitrary) => fc.array(arbitrary, { minLength: 4, maxLength: 4 });
const gives = fc.constantFrom(...Object.values(manners));
/** `undefined` for a plain array. */
const kinds = fourOf(any.maybe(fc.record({ gives, endsEmpty: fc.boolean() })));

/** With the defaults spelled out for the model, and an end. */
const mixes = fc.tuple(any.feeds, any.maybe(any.key)).map(([[entries, options], key]) => {
  const { fill = "skip", limit = 60 } = options;
  return [entries, { ...options, fill, limit, key }];
});

test("sources overlap, ads repeat, and a page may end anywhere", async () => {
  const [posts, recs, ads] = [paged(named("P", 7)), words("P1 R1 P6"), ["A"]];
  const feed = mixPages([2, posts], [1, recs], [1, ads], { until: posts, repeat: [ads], key });
  expect(await spellPages(feed, [4])).toEqual(["P1 P2 R1 A", "P3 P4 P6 A", "P5 P7"]);
  expect(await spellPages(feed, [5])).toEqual(["P1 P2 R1 A P3", "P4 P6 A P5 P7"]);
});

test('fill defaults to "skip", and limit counts over all pages', async () => {
  const entries = [
    [2, named("P", 5)],
    [1, ["A"]],
  ];
  expect(await spellPages(mixPages(...entries), [4])).toEqual(["P1 P2 A P3", "P4 P5"]);
  expect(await spellPages(mixPages(...entries, { limit: 4 }), [2])).toEqual(["P1 P2", "A P3"]);
  expect(await mixPages()(undefined, 1)).toStrictEqual({ items: [], cursor: undefined });
});

test("rows are opaque", async () => {
  const cycle = {};
  cycle.self = cycle;
  const rows = [undefined, null, 0, "", [1], {}, 1n, cycle, cycle, () => {}, Symbol()];
  const feed = mixPages([1, () => ({ items: rows })]);
  expect((await readPages(feed, [1])).flat()).toStrictEqual(rows);
});

test("a feed can be a source", async () => {
  const inner = mixPages([1, paged(named("a", 3))], [1, words("a1 b1")], { key });
  const outer = mixPages([2, inner], [1, named("X", 9)], { until: inner });
  expect(await spellPages(outer, [3])).toEqual(["a1 b1 X1", "a2 a3"]);
});

describe("for any mix and any page sizes", () => {
  test("the pages are full, and join into the model's items", async () => {
    await fc.assert(
      fc.asyncProperty(mixes, kinds, sizes, async ([entries, options], kinds, sizes) => {
        const { args } = withSources(entries, options, (rows, which) =>
          kinds[which] ? paged(rows, kinds[which]) : rows,
        );
        const pages = await readPages((...call) => mixPages(...args)(...call), sizes);
        expect(pages.flat()).toEqual(model(entries, options));
        pages.forEach(({ length }, page) => {
          const size = sizes[page % sizes.length];
          expect(length).toBe(page < pages.length - 1 ? size : Math.min(length, size));
        });
      }),
    );
  });

  test("so they do when answers vary in length, and failed pages are tried again", async () => {
    await fc.assert(
      fc.asyncProperty(mixes, any.seed, sizes, async ([entries, options], seed, sizes) => {
        const random = lehmer(seed);
        const gives = () => {
          if (random() < 0.04) throw new Error("down");
          return 2 + Math.floor(random() * 7);
        };
        const feed = mixPages(
          ...withSources(entries, options, (rows) => paged(rows, { gives })).args,
        );
        const retried = (...call) =>
          feed(...call).catch((error) =>
            error.message === "down" ? retried(...call) : Promise.reject(error),
          );
        expect((await readPages(retried, sizes)).flat()).toEqual(model(entries, options));
      }),
    );
  });

  test("under onError, failures change the order and lose nothing", async () => {
    await fc.assert(
      fc.asyncProperty(
        any.entries,
        fourOf(gives),
        any.seed,
        sizes,
        async (entries, gives, seed, sizes) => {
          const random = lehmer(seed);
          const { args, sources } = withSources(entries, { onError() {} }, (rows, which) => {
            const source = paged(rows, { gives: gives[which] });
            return (...call) => (random() < 0.3 ? Promise.reject("down") : source(...call));
          });
          const feed = mixPages(...args);
          const retried = (...call) =>
            feed(...call).catch((error) =>
              error === "down" ? retried(...call) : Promise.reject(error),
            );
          const items = (await readPages(retried, sizes)).flat();
          for (const rows of sources.keys()) {
            expect(items.filter((item) => rows.includes(item))).toEqual(rows);
          }
        },
      ),
    );
  });
});

describe("when rows come and go between pages, those that stay are shown once", () => {
  /** Three tables of 30 rows each. With `overlap`, their `post`s are drawn from one pool. */
  async function check({ seed, sizes, counts, gives, overlap, deletes = 0.08, ...options }) {
    const random = lehmer(seed);
    const newRow = (id) => ({ id, post: overlap ? Math.floor(random() * 50) : random() });
    const tables = counts.map(() => ({ rows: Array.from({ length: 30 }, (_, id) => newRow(id)) }));
    const before = tables.flatMap(({ rows }) => rows);
    const entries = tables.map((table, which) => [counts[which], keyset(table, gives[which])]);
    const read = [];
    /** The stated limit: in a source of a fixed size, the row just read has a copy further on. */
    function isCopyJustRead(row, { rows }, which) {
      const hasCopy = rows.some(({ id, post }) => id > row.id && post === row.post);
      const isJustRead = () => row === read.findLast((each) => rows.includes(each));
      return gives[which] === manners.ignores && hasCopy && isJustRead();
    }
    const pages = await readPages(mixPages(...entries, options), sizes, ({ items }, page) => {
      read.push(...items);
      for (const [which, table] of page < 40 ? tables.entries() : []) {
        const kept = table.rows.filter(
          (row) => random() >= deletes || isCopyJustRead(row, table, which),
        );
        table.rows = [...kept, newRow(random() * 32 - 2)].sort((a, b) => a.id - b.id);
      }
    });
    const shown = pages.flat().map(({ post }) => post);
    const stayed = before.filter((row) => tables.some(({ rows }) => rows.includes(row)));
    expect(stayed.filter(({ post }) => !shown.includes(post))).toEqual([]);
    expect(new Set(shown).size).toBe(shown.length);
  }
  const counts = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 3, maxLength: 3 });
  const sized = fourOf(fc.constantFrom(manners.honours, manners.caps));
  const byPost = fc.constant(({ post }) => post);
  const run = (fields) =>
    fc.assert(fc.asyncProperty(fc.record({ seed: any.seed, sizes, counts, ...fields }), check), {
      numRuns: fc.readConfigureGlobal().numRuns / 2,
    });

  test("without key", () => run({ gives: sized }));

  test("with key, even if nothing is remembered", () =>
    run({ gives: sized, key: byPost, remember: fc.constant(0) }));

  test("with key, from sources that overlap and may ignore size", () =>
    run({ gives: fourOf(gives), key: byPost, overlap: fc.constant(true) }));
});

test.each([
  ...badSequences,
  [
    "entry 1 source must be an array or a function, got object",
    TypeError,
    [
      [1, []],
      [1, new Set()],
    ],
  ],
  ["remember must be an integer from 0 to 100000, got 100001", RangeError, [{ remember: 100_001 }]],
  ["remember must be an integer from 0 to 100000, got -1", RangeError, [{ remember: -1 }]],
  ["remember must be an integer from 0 to 100000, got null", RangeError, [{ remember: null }]],
])("mixPages throws: %s", (message, Kind, args) => {
  expect(() => mixPages(...args)).toThrow(errorOf(Kind, message));
});

test.each([
  [0, "0"],
  [10_001, "10001"],
  [1.5, "1.5"],
  ["20", '"20"'],
  [undefined, "undefined"],
])("a size of %j rejects before any source is asked", async (size, described) => {
  const source = vi.fn();
  await expect(mixPages([1, source])(undefined, size)).rejects.toEqual(
    errorOf(RangeError, `size must be an integer from 1 to 10000, got ${described}`),
  );
  expect(source).not.toHaveBeenCalled();
});

describe("key", () => {
  test('tells 1, "1" and 1n apart, and exempts null and undefined', async () => {
    const rows = [1, "1", 1n, null, undefined];
    const pages = await readPages(mixPages([1, [...rows, ...rows]], { key }), [2]);
    expect(pages.flat()).toEqual([...rows, null, undefined]);
  });

  test("of another type rejects the page, under onError too", async () => {
    const feed = mixPages([1, [{}]], { key, onError() {} });
    await expect(feed(undefined, 1)).rejects.toEqual(
      errorOf(TypeError, "key() must be a string, a number or a BigInt, got object"),
    );
  });

  test("of an exempt item takes no room among those remembered", async () => {
    const feed = mixPages([1, ["x", null, "x"]], { key, remember: 1 });
    expect((await readPages(feed, [2])).flat()).toEqual(["x", null]);
  });

  test("is asked once a page for each row", async () => {
    const spy = vi.fn(key);
    await mixPages([1, paged(words("a a b c"))], { key: spy })(undefined, 3);
    expect(spy.mock.calls).toEqual([["a"], ["b"], ["c"]]);
  });

  test.each([
    [undefined, 200],
    [2, 2],
  ])("with remember: %s, a duplicate comes again after %d others", async (remember, span) => {
    const timesShown = async (others) => {
      const feed = mixPages([1, ["x", ...named("P", others), "x"]], { key, remember });
      return (await readPages(feed, [others + 1])).flat().filter((item) => item === "x").length;
    };
    expect([await timesShown(span - 1), await timesShown(span)]).toEqual([1, 2]);
  });
});
