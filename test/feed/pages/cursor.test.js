import { mixPages } from "array-mixer/feed";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { hash } from "../../../src/feed/pages/hash.ts";
import { errorOf, named, words } from "../../support/helpers.js";
import { largeTest } from "../../support/large.js";
import { paged, readPages } from "../../support/pages.js";
import { pinnedCursor, pinnedFeed, pinnedRest } from "../../support/pinned.js";
import { expectEvenOver24 } from "../../support/statistics.js";

const key = (item) => item;
const REFUSED = errorOf(TypeError, "cursor must be one that this feed gave, unchanged");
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
  ])("when forged as %s", (body) => expectRefused(forge(body)));

  test("whatever text it is", () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: "binary", minLength: 1 }), (text) => expectRefused(text)),
    ));
});

test("a forged cursor is refused, or gives a page from a bounded number of requests", async () => {
  const count = fc.oneof(fc.nat(9), fc.nat(), fc.constant(1e15 - 1));
  const hashes = fc.stringMatching(/^[\w-]{0,40}$/);
  const json = fc.json().map((text) => Buffer.from(text).toString("hex").replace(/../g, "~$&"));
  const source = [fc.nat(3), count, hashes, fc.oneof(fc.constant(""), json, count)];
  const fields = fc.tuple(
    fc.constant(1),
    fc.constant(2),
    fc.nat(1),
    count,
    count,
    hashes,
    ...source,
    ...source,
  );
  const damage = fc.array(fc.tuple(fc.nat(13), fc.string()), { maxLength: 1 });
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(
      fields,
      damage,
      fc.constantFrom("skip", "repeat"),
      async (fields, damage, fill) => {
        let row = 0;
        const endless = vi.fn(() => ({ items: [++row, ++row], cursor: `after ${row}` }));
        const feed = mixPages([2, endless], [1, named("A", 3)], { fill, key });
        const cursor = forge(Object.assign([...fields], Object.fromEntries(damage)).join("."));
        const outcome = await feed(cursor, 5).catch((error) => error);
        outcomes.add(outcome.constructor);
        if (outcome instanceof Error) return void expect([outcome, row]).toEqual([REFUSED, 0]);
        expect(outcome.items.length).toBeLessThanOrEqual(5);
        expect(endless.mock.calls.length).toBeLessThanOrEqual(15);
        expect(endless.mock.calls.every(([, size]) => size >= 1 && size <= 10_000)).toBe(true);
      },
    ),
  );
  expect(outcomes).toEqual(new Set([TypeError, Object]));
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
