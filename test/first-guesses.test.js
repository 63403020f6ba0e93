// What the manual says in prose about a guess that goes wrong.
import { readFileSync } from "node:fs";
import { mixEvenly, mixFeed, mixPages, mixRemote, seeded } from "array-mixer/feed";
import { mixAsync, mixLazy } from "array-mixer/stream";
import lodash from "lodash";
import { expect, test } from "vitest";
import { scriptsOf } from "./support/examples.js";
import { named, words } from "./support/helpers.js";
import { collect } from "./support/iterables.js";
import { every, withAds } from "./support/plain-mixes.js";
import { runExample, withSwapped } from "./support/swap.js";

const [posts, ads] = [named("P", 7), ["A"]];

test("a feed is not an array, and its slice is", () => {
  const feed = mixFeed([2, posts], [1, ads], { until: posts });
  expect([feed[0], lodash.chunk(feed, 2)[0]]).toEqual([undefined, [undefined, undefined]]);
  expect(lodash.chunk(feed.slice(), 2)[0]).toEqual(["P1", "P2"]);
  expect(JSON.stringify(feed)).toBe('{"length":10}');
});

const section = /^## until$(.*?)^## /ms.exec(readFileSync("docs/options.md", "utf8"))[1];
const [repeated, once] = section.match(/P1 [\w ]+/g);
const onePage = async (...args) => (await mixPages(...args)(undefined, 99)).items;

test.each([
  ["mixFeed", mixFeed, repeated],
  ["mixRemote", mixRemote, repeated],
  ["mixPages", onePage, once],
  ["mixLazy", mixLazy, once],
  ["mixAsync", mixAsync, once],
])("%s gives what the manual says for until, alone and with repeat", async (_, mix, alone) => {
  const spell = async (options) =>
    (await collect(await mix([2, posts], [1, ads], { until: posts, ...options }))).join(" ");
  expect([await spell(), await spell({ repeat: [ads] })]).toEqual([alone, repeated]);
});

const runPage = withSwapped(scriptsOf("README.md")["Page N of a feed"], ["posts", "ads", "page"]);

test("page N, as a number or as text, is that page of the whole mix, or empty past its end", async () => {
  for (let length = 0; length <= 50; length++) {
    for (const adCount of [0, 1, 3, 30]) {
      const lists = { posts: named("P", length), ads: named("A", adCount) };
      const pages = lodash.chunk(withAds(lists.posts, every(4), lists.ads), 20);
      for (const page of [0, 1, "1", "2", 3, 4]) {
        const { shown, pageCount } = await runPage({ ...lists, page });
        expect([shown, pageCount]).toEqual([[pages[page] ?? []], pages.length]);
      }
    }
  }
});

test("page -2 is 20 items from near the end", async () => {
  const many = named("P", 100);
  expect((await runPage({ posts: many, ads: [], page: -2 })).shown).toEqual([many.slice(60, 80)]);
});

test.each([
  [8, 15, true],
  [9, 15, false],
  [7, 14, true],
  [8, 14, false],
])("an artist with %d of %d songs stays apart: %s", async (own, total, isApart) => {
  const { shown } = await runExample("README.md", "A playlist with no artist twice in a row", {
    ana: Array(own).fill("a"),
    bo: Array(total - own - 3).fill("b"),
    cy: Array(3).fill("c"),
  });
  expect(/(.)\1/.test(shown[0].join(""))).toBe(!isApart);
});

test("a repeated ad repeats its id, and a key by position is unique", async () => {
  const [withIds, adsWithIds] = [posts, ads].map((ids) => ids.map((id) => ({ id })));
  const { shown } = await runExample("README.md", "Keep every post, and keep the ads coming", {
    posts: withIds,
    ads: adsWithIds,
  });
  const repeatedKeys = (keyOf) =>
    shown[0].map(keyOf).filter((key, position, keys) => keys.indexOf(key) < position);
  expect(repeatedKeys(({ id }) => id)).toEqual(["A", "A"]);
  expect(repeatedKeys(({ id }, position) => (id === "A" ? `ad-${position}` : id))).toEqual([]);
});

test.each([
  ["every edge", "P1 P3 P5 P6", () => true],
  ["the last edge", "P1 P2 A1 P3 P4 A2 P5 P6", (index, items) => index === items.length - 1],
])("with a page's cursor on %s, a Relay-style cache keeps %s", async (_, rows, hasCursor) => {
  const sixPosts = named("P", 6);
  const feed = mixPages([2, sixPosts], [1, named("A", 2)], { until: sixPosts });
  let edges = [];
  let after;
  do {
    const { items, cursor } = await feed(after, 3);
    // As Apollo's `relayStylePagination` does, put the page after the first edge with its `after`.
    edges = [
      ...edges.slice(0, edges.findIndex((edge) => edge.cursor === after) + 1),
      ...items.map((node, index) => ({ node, cursor: hasCursor(index, items) ? cursor : "" })),
    ];
    after = cursor;
  } while (after);
  expect(edges.map(({ node }) => node)).toEqual(words(rows));
});

test("a cursor does not survive a change of shares, but does one of counts", async () => {
  const [a, b] = [named("a", 5), named("b", 5)];
  const byShares = (ofA, ofB) =>
    mixPages(...mixEvenly([Array(ofA).fill([1, a]), Array(ofB).fill([1, b])]));
  const byCounts = (ofA, ofB) => mixPages([ofA, a], [ofB, b]);
  async function shownBy(feedOf) {
    const { items, cursor } = await feedOf(3, 1)(undefined, 5);
    return [...items, ...(await feedOf(1, 3)(cursor, 99)).items].sort();
  }
  expect(await shownBy(byShares)).toEqual(words("a1 a2 a2 a3 a3 a4 a4 a5 b1 b5"));
  expect(await shownBy(byCounts)).toEqual([...a, ...b]);
});

test("the playlist begins and ends with Ana, who plays twice in a row when it loops", async () => {
  const title = "A playlist with no artist twice in a row";
  const { byArtist, shown } = await runExample("docs/evenly.md", title);
  const playlist = words(shown[0]);
  expect(byArtist.Ana).toEqual(expect.arrayContaining([playlist.at(-1), playlist[0]]));
});

test("jitter keeps the number of equal neighbours, and makes the runs that the manual says", () => {
  const songs = [Array(2).fill("a"), Array(3).fill("b"), Array(9).fill("c")];
  const runsOf = (options) =>
    mixEvenly(songs, options)
      .join("")
      .match(/(.)\1*/g);
  const longestOf = (runs) => Math.max(...runs.map(({ length }) => length));
  const jittered = lodash.times(1000, (seed) => runsOf({ jitter: seeded(seed) }));
  expect(new Set(jittered.map(({ length }) => length))).toEqual(new Set([runsOf().length]));
  const longer = jittered.map(longestOf).filter((longest) => longest === 3 || longest === 4);
  expect(readFileSync("docs/evenly.md", "utf8")).toContain(
    `is ${longestOf(runsOf())} without \`jitter\`. With it, ${longer.length} of the seeds 0 to 999 give 3 or 4.`,
  );
});
