import { arrayMixer } from "array-mixer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromHash, toHash } from "../../docs/playground/link.ts";
import { mix } from "../../docs/playground/mix.ts";
import { states } from "../support/arbitraries.js";

const SHUFFLED =
  "#v1.W1tbIm15IHBvc3RzIiwiYSwgYiBjXG5kIPCfkanigI3wn5Gp4oCN8J-Rp_Cfh6fwn4e3Il0sWyJhZHM_PiIsInh-fn4geSJdXSxbWyIxIiwwXSxbIiAxIiwxXSxbIjIiLDBdXSwiMTAiLCJyZXBlYXQiLCJrM3g5Il0";
const PLAIN = "#v1.W1tbIiIsIjEgMiAzIl0sWyJiIiwieCJdXSxbWyIxIiwxXSxbIjEiLDBdXSwiIiwic2tpcCIsbnVsbF0";

// People keep links. If one of these fails, mend the code, never the values.
test("a version 1 link opens with every field as it was typed", () => {
  expect(fromHash(SHUFFLED)).toEqual({
    sources: [
      { name: "my posts", items: "a, b c\nd 👩‍👩‍👧🇧🇷" },
      { name: "ads?>", items: "x~~~ y" },
    ],
    entries: [
      { count: "1", source: 0 },
      { count: " 1", source: 1 },
      { count: "2", source: 0 },
    ],
    limit: "10",
    fill: "repeat",
    seed: "k3x9",
  });
});

test.each([
  ["🇧🇷 y 👩‍👩‍👧 c d x~~~ a b 🇧🇷 y", SHUFFLED],
  ["x 1 2 3", PLAIN],
])("a version 1 link shows %s", (shown, hash) => {
  const { cards } = mix(arrayMixer, fromHash(hash));
  expect(cards.map(({ text }) => text).join(" ")).toBe(shown);
});

test("any state comes back from its link, which needs no escaping", () => {
  fc.assert(
    fc.property(states, (state) => {
      expect(toHash(state)).toMatch(/^#v1\.[\w-]+$/);
      expect(fromHash(toHash(state))).toEqual(state);
    }),
  );
});

test("a link that was cut short anywhere is damaged", () => {
  for (let end = 0; end < SHUFFLED.length; end++) {
    expect(fromHash(SHUFFLED.slice(0, end))).toBeUndefined();
  }
});

test.each([
  "null",
  '[[["a"]],[],"","skip",null]',
  '[[["a","b"]],[["1",1]],"","skip",null]',
  '[[["a","b"]],[["1","length"]],"","skip",null]',
  '[[["a","b"]],[[1,0]],"","skip",null]',
  '[[],[],5,"skip",null]',
  '[[],[],"","loop",null]',
  '[[],[],"","skip"]',
])("a link that holds %s is damaged", (json) => {
  expect(fromHash(`#v1.${Buffer.from(json).toString("base64url")}`)).toBeUndefined();
});
