// A feed never loses what a plain loop over a source would read, whatever that source's habits.
import { mixPages } from "array-mixer/feed";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { api, limits, plainLoop } from "../../support/api.js";
import * as any from "../../support/arbitraries.js";
import { errorOf, named } from "../../support/helpers.js";
import { paged, readPages, spellPages } from "../../support/pages.js";
import { lehmer } from "../../support/random.js";

const key = (row) => row.post ?? row;
const downFrom = (length) => Array.from({ length }, (_, place) => length - place);
const idsOf = (pages) => pages.flat().flatMap((row) => row.id ?? []);
const feedOf = (posts, other, options) =>
  mixPages([4, posts], [1, other], { until: posts, ...options });

describe("an end is believed only at the page's size", () => {
  test("when hidden rows are dropped after the limit", async () => {
    const posts = api(300, { isHidden: (id) => id === 284 });
    const pages = await readPages(feedOf(posts, named("A", 99)), [20]);
    expect(idsOf(pages)).toEqual(downFrom(300).filter((id) => id !== 284));
  });

  test("when a cursor includes its own row", async () => {
    const posts = api(300, { isInclusive: true });
    const pages = await readPages(feedOf(posts, named("A", 99), { key }), [20]);
    expect(idsOf(pages)).toEqual(downFrom(300));
  });

  test("and cursorAfter may then give the same cursor again", async () => {
    const posts = api(9, { isInclusive: true, hasCursorAfter: true });
    const feed = mixPages([1, posts], [1, named("A", 9)], { until: posts, key });
    expect(idsOf(await readPages(feed, [2]))).toEqual(downFrom(9));
  });

  test("so a request of that size is not made twice", async () => {
    const posts = paged([]);
    await mixPages([1, posts])(undefined, 20);
    expect(posts).toHaveBeenCalledOnce();
  });

  test("but at once from a source that repeats, or that gave rows", async () => {
    const [posts, ads] = [paged(named("P", 3)), paged([])];
    await feedOf(posts, ads, { repeat: [ads] })(undefined, 20);
    expect([posts.mock.calls.length, ads.mock.calls.length]).toEqual([1, 1]);
  });
});

describe("an answer of a fixed size, with key", () => {
  const otherIds = async (other, between, options) =>
    idsOf(await readPages(feedOf(named("P", 420), other, { key, ...options }), [20], between));

  test.each([4, 5, 9, 20])("gives its old rows first while it gains %d a page", async (count) => {
    const other = api(100, { limit: limits.always20 });
    const ids = await otherIds(other, () => other.gain(count));
    expect(ids.filter((id) => id <= 100)).toEqual(downFrom(100));
  });

  test("gives its old rows if it is the only answer, and grows", async () => {
    const other = api(30, { limit: () => Infinity, seesItsEnd: true });
    const ids = await otherIds(other, () => other.gain(4));
    expect(ids.slice(0, 30)).toEqual(downFrom(30));
  });

  test.each([
    ["at random", (rows, random) => rows.sort(() => random() - 0.5)],
    ["in reverse", (rows) => rows.reverse()],
    ["as if rows were new", (rows) => rows.unshift(...rows.splice(-4))],
    ["as if none had moved", (rows) => ([rows[2], rows[19]] = [rows[19], rows[2]])],
  ])("loses none that come in a new order each time: %s", async (_, reorder) => {
    const random = lehmer(1);
    const rows = downFrom(100).map((id) => ({ id, post: id }));
    const answers = [0, 20, 40, 60, 80].map((start) => rows.slice(start, start + 20));
    const other = (page = 0) => ({ items: answers[page], cursor: page < 4 && page + 1 });
    const ids = await otherIds(other, () => answers.forEach((each) => reorder(each, random)));
    expect(ids.sort((a, b) => b - a)).toEqual(downFrom(100));
  });

  test("loses none when a second new order matches the marks by chance", async () => {
    const orders = ["abcdefgh", "bacdefgh", "bhcdefga"];
    const other = () => ({ items: [...(orders.length > 1 ? orders.shift() : orders[0])] });
    const pages = await spellPages(mixPages([1, other], { key }), [3]);
    expect(pages).toEqual(["a b c", "d e f", "h g"]);
  });

  test("does not show a duplicate that it passed over, once that is forgotten", async () => {
    const other = () => ({ items: ["A", "P1", "B", "C", "D", "E", "F"] });
    const feed = mixPages([1, named("P", 6)], [1, other], { key, remember: 7 });
    expect(await spellPages(feed, [8])).toEqual(["P1 A P2 B P3 C P4 D", "P5 E P6 F"]);
  });
});

test("a source that refuses a large limit gets past 60 duplicates", async () => {
  const other = api(70, { refusesOver: 50, postOf: (id) => (id > 10 ? "P1" : id) });
  expect(idsOf(await readPages(feedOf(named("P", 80), other, { key }), [20]))).toEqual(
    downFrom(10),
  );
});

test("a source that repeats goes on from a large page in a small one", async () => {
  const ads = paged(named("A", 900));
  const feed = mixPages([1, ads], { repeat: [ads] });
  expect((await feed((await feed(undefined, 1700)).cursor, 1)).items).toEqual(["A801"]);
});

describe("an ad server with nothing to serve", () => {
  test("is asked again on the next page", async () => {
    const ads = vi.fn(() => ({ items: ["ad"] })).mockReturnValueOnce({ items: [] });
    const feed = feedOf(named("P", 10), ads, { repeat: [ads] });
    expect(await spellPages(feed, [5])).toEqual(["P1 P2 P3 P4 P5", "P6 P7 P8 ad P9", "P10"]);
  });

  test("keeps no feed from ending", async () => {
    const ads = () => ({ items: [] });
    const feed = mixPages([4, named("P", 10)], [1, ads], { repeat: [ads] });
    expect(await spellPages(feed, [5])).toEqual(["P1 P2 P3 P4 P5", "P6 P7 P8 P9 P10"]);
  });
});

describe("a cursor by another name", () => {
  const pageOf = (members, options) =>
    mixPages([1, () => ({ items: [1], ...members })], options)(undefined, 1);

  test.each(["nextCursor", "next", "next_page_token", "endCursor"])("%s is a TypeError", (name) =>
    expect(pageOf({ [name]: "abc" })).rejects.toEqual(
      errorOf(TypeError, `entry 0 answer.${name} must be named "cursor", got "abc"`),
    ),
  );

  test.each([
    [{ nextCursor: null }],
    [{ nextCursor: "abc", cursor: undefined }],
    [{ has_next: true, endCursors: 1 }],
    [{ nextCursor: "abc" }, { fill: "repeat" }],
  ])("%j is not", async (members, options) => {
    expect((await pageOf(members, options)).items).toEqual([1]);
  });
});

describe("with any mixture of habits", () => {
  const habits = fc.record({
    seed: any.seed,
    limit: fc.constantFrom(...Object.values(limits)),
    hides: fc.constantFrom(0, 0, 0.05, 0.5),
    /** New rows for each one that is read. */
    gains: fc.constantFrom(0, 0, 0.5, 1, 1.5),
    isInclusive: fc.boolean(),
    isShuffled: fc.boolean(),
    isEdited: fc.boolean(),
    seesItsEnd: fc.boolean(),
    hasCursorAfter: fc.boolean(),
    overlaps: fc.boolean(),
  });

  /** Leaves out the mixtures that docs/pages.md promises nothing for. */
  function sourceOf(name, length, size, hasKey, { hides, gains, overlaps, ...habits }) {
    const random = lehmer(habits.seed);
    const hidden = new Set(downFrom(length).filter(() => random() < hides));
    const isShuffled = hasKey && habits.isShuffled && !habits.hasCursorAfter && gains < 1;
    return api(length, {
      ...habits,
      isShuffled,
      isInclusive: hasKey && habits.isInclusive,
      isEdited: habits.isEdited && (hasKey || habits.hasCursorAfter),
      isHidden: (id) => hidden.has(id),
      postOf: (id) =>
        hasKey && overlaps && id <= length && id % 3 ? `both ${id}` : `${name} ${id}`,
      refusesOver: Math.max(size, 50),
    });
  }

  test("every row that a plain loop reads is shown, once", async () => {
    const sizes = fc.constantFrom(2, 3, 5, 8, 20, 21, 60);
    const run = async (size, hasKey, postHabits, otherHabits) => {
      const posts = sourceOf("post", 90, size, hasKey, postHabits);
      const other = sourceOf("other", 60, size, hasKey, otherHabits);
      const wanted = new Set([posts, other].flatMap((each) => plainLoop(each, size)).map(key));
      const ads = vi.fn(() => ({ items: ads.mock.calls.length % 3 ? ["ad"] : [] }));
      const options = { repeat: [ads], key: hasKey ? key : undefined, remember: 2000, limit: 2000 };
      const feed = mixPages([3, posts], [1, other], [1, ads], options);

      const shown = [];
      const owed = [0, 0];
      let cursor;
      do {
        const page = await feed(cursor, size);
        const rows = page.items.filter((item) => item !== "ad");
        shown.push(...rows.map(key));
        for (const row of rows) wanted.delete(key(row));
        cursor = page.cursor;
        owed[0] += postHabits.gains * size * 0.6;
        owed[1] += otherHabits.gains * size * 0.2;
        [posts, other].forEach((source, which) => {
          source.gain(Math.min(Math.floor(owed[which]), 7));
          owed[which] %= 1;
        });
      } while (cursor && wanted.size && shown.length < 1500);
      expect([...wanted]).toEqual([]);
      expect(shown).toEqual([...new Set(shown)]);
    };
    await fc.assert(fc.asyncProperty(sizes, fc.boolean(), habits, habits, run));
  });
});
