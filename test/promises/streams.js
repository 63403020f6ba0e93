import { Readable } from "node:stream";
import { chunk } from "es-toolkit";
import { expect } from "vitest";
import { named } from "../support/helpers.js";
import { collect } from "../support/iterables.js";
import { again, every, shows, withAds } from "../support/plain-mixes.js";

/** Days of one, two and three messages. */
const dayOf = (index) => `day${Math.floor(index / 6)}-${"abbccc"[index % 6]}`;

export const streams = {
  mixLazy: shows("posts", ({ posts }) => [withAds(posts, every(2), named("ad ", 30))], {
    given: ({ posts }) => ({ posts: new Set(posts) }),
  }),
  mixAsync: {
    lists: ["items"],
    given({ items }) {
      const pages = chunk(items, 2);
      return { getPage: async (page) => ({ rows: pages[page - 1] ?? [], lastPage: pages.length }) };
    },
    holds: ({ items, rows }) => expect(rows).toEqual(withAds(items, every(3), ["ad"]).slice(0, 5)),
  },
  "interleave and intersperse": shows(
    "path",
    ({ path }) => [withAds(path, every(1), again(["›"])), "(.)(.)"],
    { literals: { path: '["Home", "Docs", "Streams"]' } },
  ),
  "interleave and intersperse (2)": shows(
    "items inserts",
    ({ items, inserts }) => [withAds(items, every(1), inserts), [1, 2, 3]],
    { every: 1, literals: { items: "[1, 2, 3, 4]", inserts: '["x"]' } },
  ),
  "Day dividers": {
    lists: ["texts"],
    given: ({ texts }) => ({ messages: texts.map((text, index) => ({ day: dayOf(index), text })) }),
    holds({ texts, shown }) {
      const fromTheTop = texts.flatMap((text, index) =>
        dayOf(index) === dayOf(index - 1) ? [text] : [dayOf(index), text],
      );
      expect(shown).toEqual([fromTheTop.join(" "), fromTheTop.reverse().join(" ")]);
    },
  },
  "cycle, scan and bounce": {
    lists: ["posts", "ads"],
    every: 1,
    literals: { ads: '["A", "B"]' },
    holds: ({ posts, ads, shown }) =>
      expect(shown[0]).toBe(withAds(posts, every(1), again(ads)).join("")),
  },
  AsyncMux: "It has no list: it writes each item by hand.",
  "Keep-alive pings": {
    lists: ["tokens"],
    holds: async ({ tokens, withPings }) =>
      expect(await collect(withPings(Readable.from(tokens), "ping"))).toEqual(tokens),
    given: () => ({}),
  },
  "Leave nothing running": "It is run in closing-examples.test.js.",
};
