import { expect } from "vitest";
import { eachOnce, itemsOf, shows } from "../support/plain-mixes.js";

export const reference = {
  Entries: shows(
    "links others",
    ({ links, others }) => [eachOnce([1, links], [1, others], [1, links])],
    { literals: { others: '["a", "b"]' } },
  ),
  // It shows each `fill`, and its table tells of the tail.
  fill: shows("posts", ({ posts }) => [
    expect.objectContaining({ length: 9 }),
    eachOnce([2, posts], [1, ["a"]]),
    posts.length === 1 ? posts : eachOnce([2, posts.slice(0, 4)], [1, ["a"]]),
  ]),
  shuffle: shows("items", ({ items }) => [[...items.slice(1), ...items.slice(0, 1)]], {
    literals: { items: '["a", "b", "c"]' },
  }),
  Types: shows("a b", ({ a, b }) => [eachOnce([1, a], [1, b])], {
    given: (lists) => ({ lists: Object.values(lists) }),
  }),
};

export const options = {
  "Shared options": {
    lists: ["posts", "recs", "ads"],
    given: ({ posts, recs, ads }) => ({ posts, recs: [...posts.slice(-2), ...recs], ads }),
    holds({ posts, recs, ads, shown }) {
      const mix = shown[0].split(" ");
      const others = itemsOf([...posts, ...recs], mix);
      expect(others).toEqual([...new Set(others)]);
      expect(itemsOf(posts, mix).sort()).toEqual([...posts].sort());
      // A round has at most three items before its ad.
      if (ads.length) expect(mix.join(" ")).not.toMatch(/(\b(posts|recs)\d+\b ?){4}/);
      // It has at least two, and no ad comes last.
      expect(mix.join(" ")).not.toMatch(/(^|ads\d+ )(\w+ )?ads|ads\d+$/);
    },
  },
};

export const migrating = {
  "From its 0.x": "It shows the default, and says so.",
};
