import { Readable } from "node:stream";
import { groupBy } from "es-toolkit";
import { expect } from "vitest";
import { collect } from "../support/iterables.js";
import { readPages } from "../support/pages.js";
import {
  again,
  eachOnce,
  every,
  expectApart,
  expectShuffledWithAds,
  itemsOf,
  shows,
  withAds,
} from "../support/plain-mixes.js";

/** A `show` for an example, which keeps what it gets in `rows`. */
function screen() {
  const rows = [];
  return Object.assign((row) => rows.push(row), { rows });
}

const forAndBack = (list) => [...list, ...list.slice(1, -1).reverse()];

/** An endless source goes round `lapOf(items)`. */
const goesRound = (lapOf) => ({
  lists: ["items"],
  literals: { items: "[0, 1, 2, 3]" },
  holds: async ({ items, shown: [trail] }) =>
    expect(await collect(trail, 99)).toEqual(again(lapOf(items)).slice(0, 99)),
});

export const hovers = {
  arrayMixer: "It shows the default, and says so.",
  mixFeed: shows("posts ads", ({ posts, ads }) => [withAds(posts, every(2), again(ads))], {
    literals: { ads: '["a", "b"]' },
  }),
  mixRemote: {
    lists: ["rows", "ads"],
    every: 7,
    // Enough rows come first for the example's page to be near the end.
    literals: { "30 + rows.length": "1200" },
    given: ({ rows, ads }) => ({
      rows,
      ads,
      fetchPosts: async (start, end) => [...Array(30).keys(), ...rows].slice(start, end),
    }),
    holds: ({ rows, ads, shown }) =>
      expect(shown).toEqual([
        withAds([...Array(30).keys(), ...rows], every(7), again(ads)).slice(40, 60),
      ]),
  },
  mixPages: {
    lists: ["ids", "ads"],
    every: 4,
    given: ({ ids, ads }) => ({
      ads,
      cursorFromTheClient: undefined,
      newest: async (before, limit) =>
        ids
          .slice(ids.indexOf(before) + 1)
          .slice(0, limit)
          .map((id) => ({ id })),
    }),
    holds: async ({ ids, ads, feed }) =>
      expect((await readPages(feed, [20])).flat().map((item) => item.id ?? item)).toEqual(
        withAds(ids, every(4), again(ads)),
      ),
  },
  mixEvenly: {
    lists: ["ana", "bo"],
    literals: { ana: "[1, 2, 3, 4]", bo: '["a"]', groupBy: "Object.groupBy" },
    given: ({ ana, bo }) => ({
      ana,
      bo,
      groupBy,
      songs: [...ana, ...bo].map((title) => ({ title, artist: title[0] })),
    }),
    holds({ ana, bo, shown: [spread, playlist] }) {
      expectApart(spread, [ana, bo]);
      expectApart(
        playlist.map(({ title }) => title),
        [ana, bo],
      );
    },
  },
  seeded: {
    lists: ["posts", "ads"],
    holds: ({ posts, ads, shown: [mix] }) => expectShuffledWithAds(mix, posts, every(2), ads),
  },
  mixLazy: shows(
    "numbers letters",
    ({ numbers, letters }) => [eachOnce([2, numbers], [1, letters])],
    {
      literals: { numbers: "[1, 2, 3]", letters: '"ab"' },
    },
  ),
  mixAsync: {
    lists: ["posts", "ads"],
    every: 7,
    given: ({ posts, ads }) => ({ posts: Readable.from(posts), ads, show: screen() }),
    holds: ({ posts, ads }, { show }) => expect(show.rows).toEqual(withAds(posts, every(7), ads)),
  },
  interleave: shows("items inserts", ({ items, inserts }) => [withAds(items, every(1), inserts)], {
    every: 1,
    literals: { items: "[1, 2, 3, 4]", inserts: '["x"]' },
  }),
  intersperse: shows("items", ({ items }) => [withAds(items, every(1), again(["-"]))], {
    literals: { items: "[1, 2, 3]" },
  }),
  cycle: goesRound((items) => items),
  scan: goesRound(forAndBack),
  bounce: { ...goesRound(forAndBack), literals: { "[items]": '["ABCD", "EFGH", "IJKL"]' } },
  AsyncMux: {
    lists: ["chat", "alerts"],
    given: ({ chat, alerts }) => ({
      chat: Readable.from(chat),
      alerts: Readable.from(alerts),
      show: screen(),
    }),
    holds: ({ chat, alerts }, { show: { rows } }) =>
      expect([itemsOf(chat, rows), itemsOf(alerts, rows)]).toEqual([chat, alerts]),
  },
};
