import { chunk } from "es-toolkit";
import { expect } from "vitest";
import { again, every, shows, sorted, withAds } from "../support/plain-mixes.js";
import { fillPosts, sharedPGlite } from "../support/posts-table.js";

export const feeds = {
  "Variations on until": shows("posts ads", ({ posts, ads }) => [
    withAds(posts, (count) => count % 3 === 1, again(ads)).join(" "),
  ]),
  "An array that grows": {
    lists: ["posts", "ads"],
    holds: ({ posts, ads, rows, shown }) =>
      expect([...rows, ...shown.at(-1)]).toEqual(
        withAds([...posts, "P3", "P4", "P5"], every(2), again(ads)),
      ),
  },
  "A virtual list with unique keys": {
    lists: ["posts", "ads"],
    holds({ posts, ads, feed, rowAt }) {
      const rows = Array.from({ length: feed.length }, (_, position) => rowAt(position));
      expect(rows.map(({ item }) => item)).toEqual(withAds(posts, every(2), again(ads)));
      expect(new Set(rows.map(({ key }) => key)).size).toBe(rows.length);
      expect(rowAt(feed.length)).toBeUndefined();
    },
  },
  "A numbered page from SQL": {
    lists: ["posts", "ads"],
    given: ({ ads }) => ({ PGlite: sharedPGlite, ads: ads.map((id) => ({ id })) }),
    async holds({ posts, ads, getPage }) {
      const expected = chunk(withAds(await fillPosts(posts.length), every(2), again(ads)), 4);
      // Both come as a query string gives them.
      const pages = [await getPage("0", null)];
      while (pages.at(-1).hasMore)
        pages.push(await getPage(`${pages.length}`, `${pages[0].newest}`));
      expect(pages.map(({ ids }) => ids)).toEqual(posts.length ? expected : [[]]);
      for (const page of ["-1", "1.5", "one", "1e99"]) {
        await expect(getPage(page)).rejects.toThrow(RangeError);
      }
    },
  },
  seeded: {
    lists: ["items"],
    literals: { items: '[..."abcdefghij"]' },
    holds: ({ items, shown: [mix] }) =>
      expect(sorted(mix.match(/items\d+/g) ?? [])).toEqual(sorted(items)),
  },
};
