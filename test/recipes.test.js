// The recipes that are functions of any number of lists, from their own text, against plain loops.
import { mixLazy } from "array-mixer/stream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { named } from "./support/helpers.js";
import { eachOnce } from "./support/plain-mixes.js";
import { runExample } from "./support/swap.js";

const { byWeight } = await runExample("docs/recipes.md", "An entry that may be absent (2)");
const { blend } = await runExample("docs/recipes.md", "Search results, rank by rank");

/** Up to six picks from four frozen lists, so that the very same list can come twice. */
const picksOf = (list) =>
  fc
    .array(list.map(Object.freeze), { minLength: 4, maxLength: 4 })
    .chain((lists) => fc.array(fc.constantFrom(...lists), { maxLength: 6 }));

describe("byWeight", () => {
  test("gives each source `weight` items a round, and a weight of 0 none", () => {
    const list = fc.array(fc.nat(), { maxLength: 12 });
    const weights = fc.array(fc.nat(4), { minLength: 6, maxLength: 6 });
    fc.assert(
      fc.property(picksOf(list), weights, (lists, weights) => {
        const sources = lists.map((items, which) => ({ weight: weights[which], items }));
        const entries = sources.flatMap(({ weight, items }) => (weight ? [[weight, items]] : []));
        expect(byWeight(sources)).toEqual(eachOnce(...entries));
      }),
    );
  });

  test.each([
    ["no sources", []],
    ["an empty source", [{ weight: 1, items: [] }]],
    ["only a weight of 0", [{ weight: 0, items: named("P", 3) }]],
  ])("gives nothing for %s", (_, sources) => {
    expect(byWeight(sources)).toEqual([]);
  });

  test.each([-1, 0.5, NaN, "0", null, undefined])("refuses a weight of %o", (weight) => {
    expect(() => byWeight([{ weight, items: [1] }])).toThrow(RangeError);
  });
});

describe("blend", () => {
  const results = (ids) => [...ids].map((id) => ({ id }));
  const spell = (items) => items.map(({ id }) => id).join("");

  function rankByRank(lists) {
    const firstById = new Map();
    for (let rank = 0; lists.some(({ length }) => rank < length); rank++) {
      for (const list of lists) {
        if (list[rank] && !firstById.has(list[rank].id)) firstById.set(list[rank].id, list[rank]);
      }
    }
    return [...firstById.values()];
  }

  test("gives each id once, as the copy with the best rank in the earliest list", () => {
    const result = fc.record({ id: fc.nat(15), score: fc.nat() });
    fc.assert(
      fc.property(picksOf(fc.array(result, { maxLength: 8 })), (lists) => {
        expect(blend(lists)).toEqual(rankByRank(lists));
      }),
    );
  });

  test("gives nothing for no lists, or empty ones", () => {
    expect([blend([]), blend([[], []])]).toEqual([[], []]);
  });

  test("keeps the ranks of a list that is passed twice", () => {
    const cached = results("abc");
    expect(spell(blend([cached, results("xyz"), cached]))).toBe("axbycz");
  });

  test("gives a b c, where key alone gives a c b", () => {
    const [first, second] = [results("ab"), results("ac")];
    const byKey = [...mixLazy([1, first], [1, second], { key: ({ id }) => id })];
    expect([spell(blend([first, second])), spell(byKey)]).toEqual(["abc", "acb"]);
  });
});
