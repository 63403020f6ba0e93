import { arrayMixer } from "array-mixer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromHash, readFields, toHash } from "../../docs/playground/link.ts";
import { mix } from "../../docs/playground/mix.ts";
import { parseItems } from "../../docs/playground/parse.ts";
import { splitWords } from "../../docs/playground/split.ts";
import { hash } from "../../src/feed/pages/hash.ts";
import { states, typed } from "../support/arbitraries.js";

const SHUFFLED =
  "#v1.W1tbIm15IHBvc3RzIiwiYSwgYiBjXG5kIPCfkanigI3wn5Gp4oCN8J-Rp_Cfh6fwn4e3Il0sWyJhZHM_PiIsInh-fn4geSJdXSxbWyIxIiwwXSxbIiAxIiwxXSxbIjIiLDBdXSwiMTAiLCJyZXBlYXQiLCJrM3g5Il0";
const PLAIN = "#v1.W1tbIiIsIjEgMiAzIl0sWyJiIiwieCJdXSxbWyIxIiwxXSxbIjEiLDBdXSwiIiwic2tpcCIsbnVsbF0";
const UNTIL =
  "#v2.W1tbInNvbmdzIiwiSGV5IEp1ZGUsXG5MZXQgSXQgQmVcblwiSGVscCEsIGxpdmVcIiJdLFsiYWRzIPCfjZUiLCJhIGI7IGMiXV0sW1siMSIsMF0sWyIyIiwxXV0sIjIwIiwic2tpcCIsImszeDkiLDAsWzFdLGZhbHNlXQ.p6rsKidm";
const EVEN =
  "#v2.W1tbInNvbmdzIiwiSGV5IEp1ZGUsXG5MZXQgSXQgQmVcblwiSGVscCEsIGxpdmVcIiJdLFsiYWRzIPCfjZUiLCJhIGI7IGMiXV0sW1siMSIsMF0sWyIyIiwxXV0sIjIwIiwic2tpcCIsImszeDkiLDAsWzFdLHRydWVd.NTLi0k3C";
const JITTER =
  "#v2.W1tbImFuYSIsIkExIEEyIEEzIEE0IEE1Il0sWyJibyIsIkIxIEIyIEIzIEI0Il0sWyJjeSIsIkMxIEMyIEMzIl1dLFtbIjEiLDBdLFsiMSIsMV0sWyIxIiwyXV0sIiIsInJlcGVhdCIsInBhcnR5IixudWxsLFtdLHRydWUsImdhcHMiXQ.r4iJhyPo";

// People keep links. If one of these fails, mend the code, never the values.
test("a version 1 link holds every field as it was typed", () => {
  expect(readFields(SHUFFLED.slice("#v1.".length))[0]).toEqual({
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

test("a version 2 link opens with every field, and shows what it showed", () => {
  const state = {
    sources: [
      { name: "songs", items: 'Hey Jude,\nLet It Be\n"Help!, live"', repeats: false },
      { name: "ads 🍕", items: "a b; c", repeats: true },
    ],
    entries: [
      { count: "1", source: 0 },
      { count: "2", source: 1 },
    ],
    limit: "20",
    fill: "skip",
    until: 0,
    seed: "k3x9",
    isEven: false,
    jitter: null,
  };
  expect([fromHash(UNTIL), toHash(state)]).toEqual([state, UNTIL]);
  expect(fromHash(EVEN)).toEqual({ ...state, isEven: true });
  const shown = (link) =>
    mix(arrayMixer, fromHash(link))
      .cards.map(({ text }) => text)
      .join("|");
  expect([UNTIL, EVEN].map(shown)).toEqual([
    "Let It Be|a b|c|Help!, live|a b|c|Hey Jude",
    "Let It Be|a b|Help!, live|c|Hey Jude",
  ]);
});

test("a version 2 link may end in the seed of a jitter", () => {
  const state = fromHash(JITTER);
  expect([state.seed, state.jitter, toHash(state)]).toEqual(["party", "gaps", JITTER]);
  expect(
    mix(arrayMixer, state)
      .cards.map(({ text }) => text)
      .join(" "),
  ).toBe("A5 B2 C3 A3 B3 C1 A2 B4 A4 C2 B1 A1");
});

const encode = (json) => Buffer.from(json).toString("base64url");
const openVersion1 = (items) =>
  fromHash(`#v1.${encode(JSON.stringify([[["a", items]], [["1", 0]], "", "skip", null]))}`);

test.each([
  ["a, b,c", "a, b,c"],
  ["Hey Jude\nLet It Be", "Hey Jude Let It Be"],
  ["a;b c", '["a;b","c"]'],
  ['"a" b', '["\\"a\\"","b"]'],
  ["[1]", '["[1]"]'],
  ["a 🐶🐱", "a 🐶 🐱"],
])("the items %j of a version 1 link become the text %j", (before, after) => {
  expect(openVersion1(before).sources).toEqual([{ name: "a", items: after, repeats: false }]);
});

test("a version 1 link keeps its items whatever was typed, and so does the link made from it", () => {
  fc.assert(
    fc.property(typed, (text) => {
      const state = fromHash(toHash(openVersion1(text)));
      expect(parseItems(state.sources[0].items)).toEqual(splitWords(text));
      expect(state).toMatchObject({ until: null, isEven: false });
    }),
  );
});

test("a version 2 link with any one character changed is damaged", () => {
  for (let at = 0; at < UNTIL.length; at++) {
    for (const other of "1Az-.".replace(UNTIL[at], "")) {
      expect(fromHash(UNTIL.slice(0, at) + other + UNTIL.slice(at + 1))).toBeUndefined();
    }
  }
});

test.each(["", ",1,[],false", ",null,[1],false", ",null,0,false", ",null,[],0", ",null,[],true,1"])(
  "a version 2 link whose fields end in %j is damaged",
  (end) => {
    const linkOf = (rest) => {
      const encoded = encode(`[[["a","b"]],[],"","skip",null${rest}]`);
      return `#v2.${encoded}.${hash(encoded)}`;
    };
    expect(fromHash(linkOf(",0,[0],true"))).toBeDefined();
    expect(fromHash(linkOf(end))).toBeUndefined();
  },
);

test("any state comes back from its link, which needs no escaping", () => {
  fc.assert(
    fc.property(states, (state) => {
      expect(toHash(state)).toMatch(/^#v2\.[\w-]+\.[\w-]{8}$/);
      expect(fromHash(toHash(state))).toEqual(state);
    }),
  );
});

test.each([SHUFFLED, UNTIL])("link %# is damaged when cut short anywhere", (link) => {
  for (let end = 0; end < link.length; end++) {
    expect(fromHash(link.slice(0, end))).toBeUndefined();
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
  expect(fromHash(`#v1.${encode(json)}`)).toBeUndefined();
});
