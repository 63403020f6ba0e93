// A program for every runtime: the stored formats, against the installed package.
import assert from "node:assert";
import { arrayMixer } from "array-mixer";
import { mixEvenly, mixPages, seeded } from "array-mixer/feed";
import * as pinned from "../support/pinned.js";

for (const [seed, numerators] of pinned.pinnedSeeds) {
  assert.deepStrictEqual(
    Array.from({ length: 3 }, seeded(seed)),
    numerators.map((n) => n / 2 ** 32),
  );
}
const shuffled = arrayMixer([1, [..."abcdefghij"]], { shuffle: seeded("user-42") });
assert.strictEqual(shuffled.join(""), pinned.pinnedShuffle);

for (const [texts, seed, order] of pinned.pinnedSpreads) {
  const sources = texts.map((text) => [...text]);
  assert.strictEqual(mixEvenly(sources, { shuffle: seeded(seed) }).join(""), order);
}

for (const [texts, seed, orders] of pinned.pinnedJitters) {
  assert.deepStrictEqual(pinned.jitterOrders({ mixEvenly, seeded }, texts, seed), orders);
}

const feed = mixPages(...pinned.pinnedFeed());
assert.strictEqual((await feed(undefined, 7)).cursor, pinned.pinnedCursor);
assert.deepStrictEqual((await feed(pinned.pinnedCursor, 20)).items, pinned.pinnedRest);

console.log("pinned");
