import { mixPages } from "array-mixer/feed";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { hash } from "../../../src/feed/pages/hash.ts";
import { errorOf, named, words } from "../../support/helpers.js";
import { largeTest } from "../../support/large.js";
import { manners, paged, readPages } from "../../support/pages.js";
import { pinnedCursor, pinnedFeed, pinnedRest } from "../../support/pinned.js";
import { expectEvenOver24 } from "../../support/statistics.js";

const key = (item) => item;
const REFUSED = expect.objectContaining({
  name: "TypeError",
  code: "ERR_BAD_CURSOR",
  message: "cursor must be one that this feed gave, unchanged",
});
const forge = (body) => `${body}.${hash(body)}`;

describe("version 1 is pinned", () => {
  test("as it is read", async () => {
    expect(await mixPages(...pinnedFeed())(pinnedCursor, 20)).toEqual({ items: pinnedRest });
  });

  test("as it is written", async () => {
    expect((await mixPages(...pinnedFeed())(undefined, 7)).cursor).toBe(pinnedCursor);
  });

  test("as it marks a row that JSON cannot write", async () => {
    const cycle = [];
    cycle.push(cycle);
    const { cursor } = await mixPages([1, () => ({ items: [cycle, 2] })])(undefined, 1);
    expect(cursor).toContain(".OZ4ail0XOZ4ail0X.");
  });
});

test.each([undefined, null, ""])("%j asks for the first page", async (cursor) => {
  expect((await mixPages([1, [1, 2]])(cursor, 1)).items).toEqual([1]);
});

test("it still works after the counts have changed", async () => {
  const [posts, ads] = [paged(named("P", 9)), paged(named("A", 9))];
  const { cursor } = await mixPages([4, posts], [1, ads])(undefined, 3);
  expect((await mixPages([2, posts], [2, ads])(cursor, 5)).items).toEqual(words("A1 A2 P4 P5 A3"));
});

describe("its length", () => {
  /** Endless, with long keys, and a fixed page size that leaves answers half read. */
  const endless =
    (name) =>
    (cursor = { page: 0 }) => ({
      items: named(`${name.repeat(300)} ${cursor.page} `, 50),
      cursor: { page: cursor.page + 1 },
    });

  test.each([
    [200, {}],
    [2500, { key }],
  ])("stays under %d with %j", async (most, options) => {
    const feed = mixPages([3, endless("a")], [1, endless("b")], { ...options, limit: 2000 });
    await readPages(feed, [37], ({ cursor = "" }) => expect(cursor.length).toBeLessThan(most));
  });

  largeTest("allows 100,000 keys, none of which is mistaken for another", async () => {
    const rows = named("P", 110_000);
    const feed = mixPages([1, [...rows, "P10001"]], { key, remember: 100_000 });
    expect((await readPages(feed, [10_000])).flat()).toEqual(rows);
  });

  test("may be 1,000,000, and no more", async () => {
    const feedOf = (length) => mixPages([1, () => ({ items: [1], cursor: "x".repeat(length) })]);
    const room = 1_000_001 - (await feedOf(1)(undefined, 1)).cursor.length;
    const { cursor } = await feedOf(room)(undefined, 1);
    expect((await feedOf(room)(cursor, 1)).items).toEqual([1]);
    await expect(feedOf(room)(forge(cursor.slice(0, -9).replace("x", "xx")), 1)).rejects.toEqual(
      REFUSED,
    );
    await expect(feedOf(room + 1)(undefined, 1)).rejects.toEqual(
      errorOf(RangeError, "next cursor length must be at most 1000000, got 1000001"),
    );
  });
});

describe("before any source is asked, it is refused", async () => {
  const entries = [
    [2, paged(named("P", 9))],
    [1, paged(named("A", 9), { gives: () => 3 })],
  ];
  const { cursor: good } = await mixPages(...entries, { key })(undefined, 4);
  const source = vi.fn();
  async function expectRefused(cursor, ...pattern) {
    const feed = mixPages(
      ...(pattern.length
        ? pattern
        : [
            [1, source],
            [1, []],
          ]),
      { key },
    );
    await expect(feed(cursor, 5)).rejects.toEqual(REFUSED);
    expect(source).not.toHaveBeenCalled();
  }

  test("when cut short anywhere, or with any one character changed", async () => {
    for (let at = 0; at < good.length; at++) {
      if (at) await expectRefused(good.slice(0, at));
      for (const other of "01A.~".replace(good[at], "")) {
        await expectRefused(good.slice(0, at) + other + good.slice(at + 1));
      }
    }
  });

  test("when made for another number of entries or of sources", async () => {
    await expectRefused(good, [1, source], [1, []], [1, source]);
    await expectRefused(good, [1, source], [1, source]);
  });

  test.each([[0], [false], [{}], [[good]], ["undefined"], [`${good}\n`]])(
    "when it is %j",
    (cursor) => expectRefused(cursor),
  );

  test.each([
    "2.2.0.0.0..0.0...0.0..",
    "x1.2.0.0.0..0.0...0.0..",
    "1.2.2.0.0..0.0...0.0..",
    "1.2.0.-1.0..0.0...0.0..",
    "1.2.0.0.1e99..0.0...0.0..",
    "1.2.0.0.0..4.0...0.0..",
    "1.2.0.0.0..0.9999999999999999...0.0..",
    "1.2.0.0.0..0.0..~7B.0.0..",
    "1.2.0.0.0..0.0..~FF.0.0..",
    "1.2.0.0.0..0.0...0.0..[]",
    `1.2.0.0.0..0.1.${"fiveMark".repeat(5)}..0.0..`,
  ])("when forged as %s", (body) => expectRefused(forge(body)));

  test("whatever text it is", () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: "binary", minLength: 1 }), (text) => expectRefused(text)),
    ));
});

/** A page of 20 from a forged cursor, and how many rows were fetched and keyed for it. */
async function workFor(body, { fill, gives = manners.honours } = {}) {
  let rows = 0;
  function endless(cursor, size) {
    const start = Number.isSafeInteger(cursor) ? cursor : 0;
    const items = Array.from({ length: gives(size) }, (_, place) => start + place);
    rows += items.length;
    return { items, cursor: start + items.length };
  }
  const spy = vi.fn(key);
  const feed = mixPages([4, endless], [1, named("A", 3)], { fill, key: spy });
  const outcome = await feed(forge(body), 20).catch((error) => error);
  return { outcome, rows, keys: spy.mock.calls.length };
}

test("a forged cursor is refused, or gives a page for a bounded amount of work", async () => {
  const count = fc.oneof(fc.nat(9), fc.nat(600), fc.nat(), fc.constant(1e15 - 1));
  // A forger can hash real ids, and so steer the search for the place.
  const mark = fc.nat(600).map((id) => hash(`number ${id}`));
  const hashes = fc.oneof(
    { weight: 6, arbitrary: fc.array(mark, { maxLength: 4 }).map((marks) => marks.join("")) },
    fc.stringMatching(/^[\w-]{0,40}$/),
    mark.map((one) => one.repeat(1000)),
  );
  const json = fc.json().map((text) => Buffer.from(text).toString("hex").replace(/../g, "~$&"));
  const source = [fc.nat(3), count, hashes, fc.oneof(fc.constant(""), json, count)];
  const head = [fc.constant(1), fc.constant(2), fc.nat(1), count, count, hashes];
  const damage = fc.array(fc.tuple(fc.nat(13), fc.string()), { maxLength: 1 });
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.tuple(...head, ...source, ...source),
      damage,
      fc.constantFrom("skip", "repeat"),
      fc.constantFrom(...Object.values(manners)),
      async (fields, damage, fill, gives) => {
        const { outcome, rows, keys } = await workFor(
          Object.assign([...fields], Object.fromEntries(damage)).join("."),
          { fill, gives },
        );
        outcomes.add(outcome.constructor);
        if (outcome instanceof Error) return void expect([outcome, rows]).toEqual([REFUSED, 0]);
        expect(outcome.items.length).toBeLessThanOrEqual(20);
        expect(Math.max(rows, keys)).toBeLessThanOrEqual(1100);
      },
    ),
  );
  expect(outcomes).toEqual(new Set([TypeError, Object]));
});

test("120,000 marks cost no row, and an index of a billion costs 500", async () => {
  const bodyOf = (index, marks) => `1.2.0.0.0..0.${index}.${marks}..0.0..`;
  const marked = await workFor(bodyOf(1, "oneMark-".repeat(120_000)));
  expect(marked).toEqual({ outcome: REFUSED, rows: 0, keys: 0 });
  expect((await workFor(bodyOf(1e9, ""))).rows).toBe(500);
});

test.each([
  ["an index of a billion", "1000000000.."],
  ["a cursor far before its start", "0..-1000000000000"],
])("in a large array, %s costs few rows", async (_, bookmark) => {
  const [rows, spy] = [named("P", 5000), vi.fn(key)];
  const slice = vi.spyOn(rows, "slice");
  await mixPages([1, rows], { key: spy })(forge(`1.1.0.0.0..0.${bookmark}`), 20);
  expect(slice.mock.calls.length).toBeLessThanOrEqual(10);
  expect(spy.mock.calls.length).toBeLessThanOrEqual(500);
});

test("a forged place that is searched for twice costs about 1,000 rows", async () => {
  const [a, b, c] = [497, 498, 499].map((id) => hash(`number ${id}`));
  const { rows } = await workFor(`1.2.0.0.0.${a}${b}${c}.0.484.${a}${c}${b}${a}..0.0..`);
  expect(rows).toBeGreaterThan(900);
  expect(rows).toBeLessThanOrEqual(1100);
});

largeTest.each([0, 7])(
  "character %d of the hashes of neighbouring keys is evenly spread",
  (place) => {
    const digit = (text, sides) =>
      (Buffer.from(`AAA${hash(text)[place]}`, "base64url")[2] * sides) >> 6;
    expectEvenOver24((run) => {
      // Eight of 32 outcomes are thrown again, since 64 has no factor of three.
      for (let again = 0; ; again++) {
        const outcome = digit(`number ${run * 100 + again}`, 32);
        if (outcome < 24) return outcome;
      }
    });
  },
);
