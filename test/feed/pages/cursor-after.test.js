import { mixPages } from "array-mixer/feed";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { api, limits } from "../../support/api.js";
import * as any from "../../support/arbitraries.js";
import { errorOf, named, words } from "../../support/helpers.js";
import { readPages, spellPages } from "../../support/pages.js";
import { lehmer } from "../../support/random.js";

/** Gives a, b and c, and then d. */
const twoAnswers = (cursorAfter) => (from) =>
  from ? { items: ["d"] } : { items: words("a b c"), cursor: 3, cursorAfter };

test("a page that ends on an ad takes one request, and its cursor has no marks", async () => {
  const posts = api(48, { limit: limits.oneMore, hasCursorAfter: true, seesItsEnd: true });
  const feed = mixPages([4, posts], [1, named("A", 20)], { until: posts });
  expect((await feed(undefined, 20)).cursor).toMatch(/\.2\.0\.\.33\.2\.0\.\.4\./);
  posts.mockClear();
  expect((await readPages(feed, [20])).map(({ length }) => length)).toEqual([20, 20, 19]);
  expect(posts.mock.calls).toEqual([undefined, 33, 17].map((cursor) => [cursor, 16]));
});

test("without key, no row is lost or repeated however rows change", async () => {
  const limit = fc.constantFrom(...Object.values(limits));
  await fc.assert(
    fc.asyncProperty(
      any.seed,
      limit,
      fc.integer({ min: 1, max: 30 }),
      async (seed, limit, size) => {
        const random = lehmer(seed);
        const posts = api(100, { seed, limit, isEdited: true, hasCursorAfter: true });
        const stayed = new Set(Array.from({ length: 100 }, (_, place) => 100 - place));
        const feed = mixPages([4, posts], [1, ["ad"]], { until: posts, fill: "repeat" });
        const pages = await readPages(feed, [size], ({ items }) => {
          posts.gain(Math.floor(random() * 40));
          const doomed = [...items.slice(-4).map(({ id }) => id), Math.ceil(random() * 100)];
          for (const id of doomed) if (posts.remove(id)) stayed.delete(id);
        });
        const ids = pages.flat().flatMap(({ id }) => id ?? []);
        expect(ids.filter((id) => stayed.has(id))).toEqual([...stayed]);
        expect(ids).toEqual([...new Set(ids)]);
      },
    ),
  );
});

test("it is a method that gets the last row read and its index, and only inside an answer", async () => {
  const cursorAfter = vi.fn(() => 2);
  const feed = mixPages([1, twoAnswers(cursorAfter)]);
  await feed(undefined, 3);
  expect(await feed(undefined, 2)).toStrictEqual({ items: ["a", "b"], cursor: expect.any(String) });
  expect(cursorAfter.mock.calls).toEqual([["b", 1]]);
  expect(cursorAfter.mock.contexts).toEqual([expect.objectContaining({ cursor: 3 })]);
});

test("a cursor from before the source had it still opens", async () => {
  const feedOf = (hasCursorAfter) => mixPages([1, api(9, { limit: () => 9, hasCursorAfter })]);
  const { cursor } = await feedOf(false)(undefined, 3);
  const second = await feedOf(true)(cursor, 2);
  const third = await feedOf(true)(second.cursor, 1);
  expect([...second.items, ...third.items].map(({ id }) => id)).toEqual([6, 5, 4]);
});

test.each([["text"], [null], [{}]])("%j, which is no function, is ignored", async (member) => {
  expect(await spellPages(mixPages([1, twoAnswers(member)]), [2])).toEqual(["a b", "c d"]);
});

test.each([
  [undefined, "() must be a new cursor that is not empty, got undefined"],
  [null, "() must be a new cursor that is not empty, got null"],
  ["", '() must be a new cursor that is not empty, got ""'],
  [false, "() must be a new cursor that is not empty, got false"],
  [{ at: new Date(0) }, "().at must be a value that JSON keeps as it is, got object (Date)"],
  [Promise.resolve(1), "() must be a value that JSON keeps as it is, got object (Promise)"],
])("a result of %j is a TypeError", async (result, message) => {
  await expect(mixPages([1, twoAnswers(() => result)])(undefined, 2)).rejects.toEqual(
    errorOf(TypeError, `entry 0 cursorAfter${message}`),
  );
});

test("so is the cursor that the source was given, which would show a row for ever", async () => {
  const feed = mixPages([1, () => ({ items: [1, 2], cursorAfter: () => "same" })]);
  await expect(readPages(feed, [1])).rejects.toEqual(
    errorOf(TypeError, 'entry 0 cursorAfter() must be a new cursor that is not empty, got "same"'),
  );
});

test("under onError its failure is reported, and costs no row", async () => {
  const [source, onError] = [twoAnswers(() => JSON.parse("{")), vi.fn()];
  expect(await spellPages(mixPages([1, source], { onError }), [2])).toEqual(["a b", "c d"]);
  expect(onError.mock.calls).toEqual([[expect.any(SyntaxError), source]]);
});
