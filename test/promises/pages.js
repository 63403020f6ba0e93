import { once } from "node:events";
import { createServer } from "node:http";
import { expect } from "vitest";
import { readPages } from "../support/pages.js";
import { again, every, withAds } from "../support/plain-mixes.js";
import { fillPosts, sharedPGlite } from "../support/posts-table.js";

export const paging = {
  "Infinite feeds with mixPages": {
    lists: ["posts", "ads"],
    given: ({ ads }) => ({ PGlite: sharedPGlite, ads: ads.map((id) => ({ id })) }),
    async holds({ posts, ads, feed }) {
      const ids = await fillPosts(posts.length);
      expect((await readPages(feed, [4])).flat().map(({ id }) => id)).toEqual(
        withAds(ids, every(2), again(ads)),
      );
    },
  },
  "Infinite scroll in React": "It is run in paging-examples.test.js and browser/react.test.js.",
  "An HTTP endpoint": {
    lists: ["posts", "ads"],
    literals: { ads: '["A1"]' },
    given: (lists) => ({ ...lists, once, createServer }),
    holds: ({ posts, ads, items }) => expect(items).toEqual(withAds(posts, every(2), ads)),
  },
  "When a source fails": {
    lists: ["posts"],
    holds: async ({ posts, feed }) => expect((await readPages(feed, [3])).flat()).toEqual(posts),
  },
};
