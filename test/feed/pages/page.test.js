// What a page asks of its sources, and what it makes of their answers and failures.
import { setImmediate as settle } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { mixPages } from "array-mixer/feed";
import { mixLazy } from "array-mixer/stream";
import { describe, expect, test, vi } from "vitest";
import { errorOf, named, words } from "../../support/helpers.js";
import { manners, paged, readPages, spellPages } from "../../support/pages.js";

const key = (item) => item;
const asked = (source) => source.mock.calls.splice(0);
const sizesAsked = (source) => asked(source).map(([, size]) => size);

describe("a page asks", () => {
  test("all at once, once each, for just its rows, and no source that has no place", async () => {
    const [posts, ads, footer] = ["P", "A", "F"].map((prefix) => paged(named(prefix, 50)));
    const feed = mixPages([2, posts], [1, ads], [4, posts], [1, footer], { until: posts });
    const first = feed(undefined, 5);
    expect([posts, ads, footer].map(asked)).toEqual([[[undefined, 4]], [[undefined, 1]], []]);
    const { items } = await feed((await first).cursor, 4);
    expect(items).toEqual(words("P5 P6 F1 P7"));
    expect([posts, ads, footer].map(asked)).toEqual([[[4, 3]], [], [[undefined, 1]]]);
  });

  test("for one more row of until when it ends on another source's", async () => {
    const posts = paged(named("P", 4), { endsEmpty: true });
    const feed = mixPages([2, posts], [1, named("A", 9)], { until: posts });
    expect(await spellPages(feed, [3])).toEqual(["P1 P2 A1", "P3 P4"]);
    expect(asked(posts)).toEqual([
      [undefined, 2],
      [2, 1],
      [2, 2],
      [4, 1],
      [4, 3],
    ]);
  });

  test("again after a short answer, and for the places of a source that ended", async () => {
    const [posts, ads] = [paged(named("P", 20)), paged(named("A", 3), { gives: manners.caps })];
    await mixPages([1, posts], [1, ads])(undefined, 10);
    expect([posts, ads].map(sizesAsked)).toEqual([
      [5, 2],
      [5, 3],
    ]);
  });

  test("a source that is spent no more, unless it repeats", async () => {
    const [recs, ads] = [paged(["R"]), paged([])];
    const feed = mixPages([1, named("P", 5)], [1, recs], [1, ads], { repeat: [ads] });
    expect(await spellPages(feed, [3])).toEqual(["P1 R P2", "P3 P4 P5"]);
    expect([recs, ads].map(sizesAsked)).toEqual([[1], [1, 2]]);
  });

  test("a short source that repeats once, however many laps it makes", async () => {
    const ads = paged(words("A B"));
    const feed = mixPages([1, ads], { fill: "repeat", limit: 10 });
    expect(await spellPages(feed, [5])).toEqual(["A B A B A", "B A B A B"]);
    expect(asked(ads)).toEqual([
      [undefined, 5],
      [undefined, 6],
    ]);
  });

  test("again for the rest of an answer that was too long, which no cursor holds", async () => {
    const posts = paged(named("secret", 7), { gives: manners.ignores });
    const pages = await spellPages(mixPages([1, posts]), [3], ({ cursor }) =>
      expect(`${cursor}`).not.toContain("secret"),
    );
    expect(pages.join(" ")).toBe(named("secret", 7).join(" "));
    expect(asked(posts).map(([cursor]) => cursor)).toEqual([undefined, undefined, 5, 5]);
  });

  test("for no more than 10,000 rows", async () => {
    const posts = paged(named("P", 30_000), { gives: () => 25_000 });
    expect((await readPages(mixPages([1, posts]), [10_000])).flat()).toEqual(named("P", 30_000));
    expect(sizesAsked(posts)).toEqual([10_000, 10_000, 10_000, 5000]);
  });
});

describe("duplicates", () => {
  test("are first replaced one for one", async () => {
    const recs = paged(words("P1 R1 P2 R2 R3 R4 R5"));
    await mixPages([2, named("P", 9)], [4, recs], { key })(undefined, 6);
    expect(sizesAsked(recs)).toEqual([4, 2]);
  });

  test.each([1, 2, 20])("150 in a row take at most 12 requests on a page of %d", async (size) => {
    const posts = paged([...named("P", 150), ...named("P", 900)]);
    const feed = mixPages([1, posts], { key, until: posts });
    const { cursor } = await feed(undefined, 150);
    asked(posts);
    const page = await feed(cursor, size);
    expect(page.items).toEqual(named("P", 150 + size).slice(150));
    expect(asked(posts).length).toBeLessThanOrEqual(12);
    // The extra rows leave no answer half read.
    await feed(page.cursor, 1);
    expect(asked(posts)).toEqual([[300 + size, 1]]);
  });

  test.each([600, 60_000])("%d at the start of an array change no page", async (count) => {
    const [posts, other] = [named("P", 30), [...Array(count).fill("P1"), ...named("R", 9)]];
    const args = [[4, posts], [1, other], { key }];
    expect((await readPages(mixPages(...args), [20])).flat()).toEqual([...mixLazy(...args)]);
  });

  test("in an array are passed in a few large steps", async () => {
    const rows = [...Array(5000).fill("a"), "b"];
    const slice = vi.spyOn(rows, "slice");
    expect((await mixPages([1, rows], { key })(undefined, 2)).items).toEqual(["a", "b"]);
    expect(slice.mock.calls.length).toBeLessThan(12);
  });

  test.each([
    ["has changed", (rows) => rows.unshift("new")],
    ["has ended", (rows) => rows.splice(4)],
    ["fails", () => JSON.parse("{")],
  ])("cost no row if the source %s when it is asked for just those read", async (_, change) => {
    const rows = words("a a a b c d e");
    const source = paged(rows);
    const changing = (cursor, size) => {
      // The first three answers are "a a", "a" and "b c d", of which the page reads only b.
      if (source.mock.calls.length === 3) change(rows);
      return source(cursor, size);
    };
    const feed = mixPages([1, changing], { key, onError: () => source.mockClear() });
    const items = (await readPages(feed, [2, 9])).flat().filter((item) => item !== "new");
    expect(items).toEqual([...new Set(rows)].filter((item) => item !== "new"));
  });
});

describe("a source with nothing new", () => {
  /** Gives `empties` empty answers after its first row, and then its others. */
  const stalling = (empties) =>
    vi.fn((step = 0) => ({
      items: step === 0 ? ["S1"] : step > empties ? ["S2"] : [],
      cursor: step <= empties && step + 1,
    }));

  test("is waited for nine times", async () => {
    const feed = mixPages([1, stalling(9)], [1, named("P", 2)]);
    expect(await spellPages(feed, [4])).toEqual(["S1 P1 S2 P2"]);
  });

  test("sits out after ten, and keeps its progress", async () => {
    const source = stalling(10);
    const feed = mixPages([1, source], [1, named("P", 2)]);
    expect(await spellPages(feed, [4])).toEqual(["S1 P1 P2", "S2"]);
    expect(source).toHaveBeenCalledTimes(12);
  });

  test("ends the page short if it is until, and the others go on by their own cursors", async () => {
    const [posts, recs] = [stalling(25), paged(named("R", 9))];
    const feed = mixPages([1, recs], [1, posts], { until: posts });
    expect(await spellPages(feed, [6])).toEqual(["R1 S1", "", "R2 S2"]);
    expect(asked(recs)).toEqual([
      [undefined, 3],
      [undefined, 1],
      [1, 3],
      [1, 3],
    ]);
  });

  test("cannot keep a page going by duplicates without end", async () => {
    const source = vi.fn((step = 0) => ({ items: ["same"], cursor: 1 - step }));
    expect((await mixPages([1, source], { key })(undefined, 500)).items).toEqual(["same"]);
    expect(source).toHaveBeenCalledTimes(11);
  });
});

describe("a source's cursor", () => {
  const twoAnswers = (cursor) =>
    vi.fn((from) => (from === undefined ? { items: [1], cursor } : { items: [2] }));

  test.each([
    [0],
    [true],
    [-1.5e-7],
    ["0"],
    [" "],
    ["猫 🐧 \ud83d %7E~.!'()*\"\\\n"],
    [[]],
    [{}],
    [{ at: "2026-01-01T00:00:00Z", ids: [1, null, { constructor: false }] }],
    [JSON.parse('{ "__proto__": 1 }')],
  ])("%j comes back unchanged", async (cursor) => {
    const source = twoAnswers(cursor);
    const pages = await spellPages(mixPages([1, source]), [1], (page) =>
      expect(`${page.cursor}`).toMatch(/^[\w.~-]+$/),
    );
    expect(pages).toEqual(["1", "2"]);
    expect(source.mock.calls[1][0]).toEqual(cursor);
  });

  test("may be an object with no prototype, or of another realm", async () => {
    const bare = Object.create(null);
    for (const cursor of [bare, Object.create(bare), runInNewContext("({ ids: [1] })")]) {
      expect(await spellPages(mixPages([1, twoAnswers(cursor)]), [1])).toEqual(["1", "2"]);
    }
  });

  test.each([undefined, null, "", false])("%j says that it is spent", async (cursor) => {
    expect(await spellPages(mixPages([1, twoAnswers(cursor)]), [1])).toEqual(["1"]);
  });

  test("says so too when it is the one given, in whatever order", async () => {
    const source = (from) => ({
      items: [from ? 2 : 1],
      cursor: from ? { b: [2], a: 1 } : { a: 1, b: [2] },
    });
    expect(await spellPages(mixPages([1, source]), [1])).toEqual(["1", "2"]);
  });

  test("may hold null where the one given held an object", async () => {
    const source = vi
      .fn(() => ({ items: [3] }))
      .mockReturnValueOnce({ items: [1], cursor: { pinned: {} } })
      .mockReturnValueOnce({ items: [2], cursor: { pinned: null } });
    expect(await spellPages(mixPages([1, source]), [1])).toEqual(["1", "2", "3"]);
  });

  test("may be changed in place by its source", async () => {
    const source = (cursor = { page: 0 }) => ({
      items: [++cursor.page],
      cursor: cursor.page < 3 && cursor,
    });
    expect(await spellPages(mixPages([1, source]), [2])).toEqual(["1 2", "3"]);
  });

  test("may have a member that is undefined, which is the same as none", async () => {
    const source = twoAnswers({ pit: "p", after: undefined });
    expect(await spellPages(mixPages([1, source]), [1])).toEqual(["1", "2"]);
    expect(source.mock.calls[1][0]).toStrictEqual({ pit: "p" });
    const stuck = (from) => ({ items: from ? [] : [1], cursor: { pit: "p", after: undefined } });
    expect(await spellPages(mixPages([1, stuck]), [2])).toEqual(["1"]);
  });

  const cycle = [];
  cycle.push(cycle);
  class ObjectId {
    toJSON() {
      return "507f1f77bcf86cd799439011";
    }
  }
  test.each([
    [new Date(0), "", "object (Date)"],
    [0n, "", "0n"],
    [NaN, "", "NaN"],
    [() => {}, "", "function"],
    [new Map(), "", "object (Map)"],
    [{ id: 1, createdAt: new Date(0) }, ".createdAt", "object (Date)"],
    [{ last: { id: 1n } }, ".last.id", "1n"],
    [{ load() {} }, ".load", "function"],
    [[Infinity], ".0", "Infinity"],
    [[1, undefined], ".1", "undefined"],
    [{ _id: new ObjectId() }, "._id", "object (ObjectId)"],
    [new (class Timestamp {})(), "", "object (Timestamp)"],
    [new (class {})(), "", "object"],
    [{ toJSON: () => "text" }, "", "object"],
    [{ id: null, toJSON: () => ({ id: 1 }) }, ".id", "null"],
    [Object.assign(new (class Snapshot {})(), { cycle }), "", "object (Snapshot)"],
    [cycle, "", "array(1)"],
  ])("case %$, which JSON would change, is a TypeError", async (cursor, path, described) => {
    await expect(mixPages([1, [0]], [1, twoAnswers(cursor)])(undefined, 2)).rejects.toEqual(
      errorOf(
        TypeError,
        `entry 1 cursor${path} must be a value that JSON keeps as it is, got ${described}`,
      ),
    );
  });
});

test.each([
  [undefined, "undefined"],
  [[1], "array(1)"],
  [{ items: "ab" }, "object"],
])("an answer of %j is a TypeError", async (answer, described) => {
  await expect(mixPages([1, [0]], [1, () => answer])(undefined, 2)).rejects.toEqual(
    errorOf(TypeError, `entry 1 answer must be { items: [], cursor }, got ${described}`),
  );
});

describe("a failure", () => {
  const error = new Error("down");
  const fail = () => Promise.reject(error);

  test("rejects the page, after which nothing more is asked or reported", async () => {
    const slow = vi.fn((step = 0) => settle({ items: [step], cursor: step + 1 }));
    const [late, onError] = [() => settle().then(fail), vi.fn()];
    const feed = mixPages([5, slow], [1, late], [1, fail], { until: fail, onError });
    await expect(feed(undefined, 7)).rejects.toBe(error);
    await settle().then(settle);
    expect([slow.mock.calls.length, onError.mock.calls.length]).toEqual([1, 0]);
  });

  test("keeps another source from being asked whether it has really ended", async () => {
    const empty = vi.fn(() => settle({ items: [] }));
    await expect(mixPages([1, empty], [1, fail])(undefined, 2)).rejects.toBe(error);
    await settle().then(settle);
    expect(empty).toHaveBeenCalledOnce();
  });

  test("under onError gives the source's places to others, for that page alone", async () => {
    const [ads, onError] = [paged(named("A", 9)), vi.fn()];
    const feed = mixPages([2, named("P", 9)], [1, ads], { limit: 9, onError });
    const pages = await spellPages(
      feed,
      [3],
      (_, page) => page === 1 && ads.mockImplementationOnce(fail),
    );
    expect(pages).toEqual(["P1 P2 A1", "P3 P4 P5", "P6 A2 P7"]);
    expect(onError.mock.calls).toEqual([[error, ads]]);
  });

  test("under onError keeps the rows that came before it", async () => {
    const source = (cursor) => (cursor ? fail() : { items: ["A1"], cursor: 1 });
    const feed = mixPages([1, source], [1, named("P", 9)], { onError() {} });
    expect((await feed(undefined, 4)).items).toEqual(words("A1 P1 P2 P3"));
  });

  test("leaves a short page with a cursor, and rejects an empty one", async () => {
    const feed = mixPages([1, ["P"]], [1, fail], { onError() {} });
    const { items, cursor } = await feed(undefined, 5);
    expect(items).toEqual(["P"]);
    await expect(feed(cursor, 5)).rejects.toBe(error);
  });

  test("does not reject a page that until left empty", async () => {
    const [ended, stalled] = [[], (step = 0) => ({ items: [], cursor: step + 1 })];
    const pageOf = (until) =>
      mixPages([1, until], [1, fail], { until, onError() {} })(undefined, 2);
    expect(await pageOf(ended)).toEqual({ items: [], cursor: undefined });
    expect(await pageOf(stalled)).toEqual({ items: [], cursor: expect.any(String) });
  });

  test("of onError itself rejects the page", async () => {
    const feed = mixPages([1, ["P"]], [1, fail], { onError: () => JSON.parse("{") });
    await expect(feed(undefined, 2)).rejects.toThrow(SyntaxError);
  });
});
