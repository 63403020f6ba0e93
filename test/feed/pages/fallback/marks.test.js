// A page ends inside an answer of a fixed size, and the rows move before the next page.
import { mixPages } from "array-mixer/feed";
import { describe, expect, test, vi } from "vitest";
import { manners, paged } from "../../../support/pages.js";

const rowsOf = (letters) =>
  [...letters].map((letter) => ({ id: BigInt(letter.charCodeAt(0)), letter }));
const key = ({ letter }) => letter;
const spell = ({ items }) => items.map(key).join("");
const inFives = (letters) => paged(rowsOf(letters), { gives: manners.ignores });

/** Reads "abcde" of "abcdefgh", and then the rest from what the rows have become. */
async function restOf(changed, options) {
  const pageOf = (rows, ...call) => mixPages([1, () => ({ items: rows })], options)(...call);
  const { cursor } = await pageOf(rowsOf("abcdefgh"), undefined, 5);
  return spell(await pageOf(typeof changed === "string" ? rowsOf(changed) : changed, cursor, 20));
}

describe.each([
  ["without key", {}],
  ["with key", { key }],
  ["with key, once its first rows are forgotten", { key, remember: 1 }],
])("%s, the rest follows", (_, options) => {
  test.each(["abcdefgh", "XYabcdefgh", "cdefgh", "abcdfgh", "abcfgh", "efgh", "Xabdefgh"])(
    "when the rows have become %s",
    async (changed) => expect((await restOf(changed, options)).replace(/[XY]/g, "")).toBe("fgh"),
  );
});

test("with key, it follows when every row read is gone, or the rows are ranked anew", async () => {
  expect(await restOf("fgh", { key, remember: 0 })).toBe("fgh");
  expect(await restOf("hgabfcde", { key })).toBe("hgf");
});

test("without key, it follows when new rows push the place into the next answer", async () => {
  const pageOf = (letters, ...call) => mixPages([1, inFives(letters)])(...call);
  const { cursor } = await pageOf("abcdefgh", undefined, 4);
  expect(spell(await pageOf("XYabcdefgh", cursor, 1))).toBe("e");
  expect(spell(await pageOf("VWXYZabcdefgh", cursor, 1))).toBe("e");
});

test.each([[{}], [{ key }]])("a place that is found again costs no request", async (options) => {
  const { cursor } = await mixPages([1, inFives("abcdefgh")], options)(undefined, 3);
  const after = inFives("bcdefgh");
  expect(spell(await mixPages([1, after], options)(cursor, 1))).toBe("d");
  expect(after).toHaveBeenCalledTimes(1);
});

test("key is not asked about a row that is gone", async () => {
  const spy = vi.fn(key);
  expect(await restOf("", { key: spy })).toBe("");
  expect(spy).not.toHaveBeenCalledWith(undefined);
});

test("rows that did not move are not read again, equal or forgotten though they be", async () => {
  const feed = mixPages([1, () => ({ items: [1, 1, 1, 1, 1, 1, 2] })]);
  expect((await feed((await feed(undefined, 5)).cursor, 9)).items).toEqual([1, 2]);
});

test("nor are they when all the rows after them are gone", async () => {
  const pageOf = (items, ...call) => mixPages([1, () => ({ items })])(...call);
  const { cursor } = await pageOf([1, 1, 1, 2], undefined, 3);
  expect((await pageOf([1, 1, 1], cursor, 9)).items).toEqual([]);
});

test.each([[{}], [{ key: ({ letter }) => (letter === "h" ? letter : null) }]])(
  "rows with no key that were all edited are counted",
  async (options) => {
    const edited = rowsOf("abcdefgh").map((row) => ({ ...row, likes: 1 }));
    expect(await restOf(edited, options)).toBe("fgh");
  },
);

describe("an answer that comes back in parts", () => {
  const rows = rowsOf("abcdefghijklmnopqrstuvwxyz");
  const feedOf = (source) => mixPages([1, source], [1, rowsOf("12345")], { onError() {} });
  const afterWhole = async (size) =>
    (await feedOf(() => ({ items: rows }))(undefined, size)).cursor;

  test("is read on over as many pages as that takes", async () => {
    const source = paged(rows, { gives: () => 1 });
    const feed = feedOf(source);
    const first = await feed(await afterWhole(20), 2);
    expect(source).toHaveBeenCalledTimes(10);
    expect([spell(first), spell(await feed(first.cursor, 2))]).toEqual(["", "pq"]);
  });

  test("is searched for the place once as many rows have come as were read", async () => {
    const feed = feedOf(paged(rows.slice(1), { gives: () => 1 }));
    expect(spell(await feed(await afterWhole(15), 1))).toBe("k");
  });

  test("is left by the source's own cursor, after a top-up that asked for too many", async () => {
    const repeating = rowsOf("abcdeaaafghijklmn");
    const { cursor } = await mixPages([1, () => ({ items: repeating })], { key })(undefined, 5);
    const source = paged(repeating);
    const feed = mixPages([1, source], { key });
    const second = await feed(cursor, 1);
    expect([spell(second), spell(await feed(second.cursor, 1))]).toEqual(["f", "g"]);
    expect(source).toHaveBeenLastCalledWith(9, 1);
  });

  test("is read anew after a failure between the parts", async () => {
    const failing = (cursor) => (cursor ? JSON.parse("{") : { items: rowsOf("c"), cursor: 3 });
    const { cursor } = await feedOf(failing)(await afterWhole(6), 1);
    expect(spell(await feedOf(paged(rows.slice(2)))(cursor, 1))).toBe("d");
  });
});
