// What the manual says in prose about a guess that goes wrong.
import { readFileSync } from "node:fs";
import { mixFeed, mixPages, mixRemote } from "array-mixer/feed";
import { mixAsync, mixLazy } from "array-mixer/stream";
import lodash from "lodash";
import { expect, test } from "vitest";
import { named } from "./support/helpers.js";
import { collect } from "./support/iterables.js";

const [posts, ads] = [named("P", 7), ["A"]];

test("a feed is not an array, and its slice is", () => {
  const feed = mixFeed([2, posts], [1, ads], { until: posts });
  expect([feed[0], lodash.chunk(feed, 2)[0]]).toEqual([undefined, [undefined, undefined]]);
  expect(lodash.chunk(feed.slice(), 2)[0]).toEqual(["P1", "P2"]);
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
