import { arrayMixer } from "array-mixer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { examples } from "../../docs/examples.ts";
import { findErrors, hasErrors } from "../../docs/playground/errors.ts";
import { mix } from "../../docs/playground/mix.ts";
import { omissionsOf } from "../../docs/playground/omissions.ts";
import { states } from "../support/arbitraries.js";

const omissionsIn = (state) => omissionsOf(state, mix(arrayMixer, state));

const { state: everyPost } = examples.find(({ id }) => id === "until");
const [posts, ads] = everyPost.entries;
const recs = { count: "1", source: 2 };
const withRecs = [...everyPost.sources, { name: "recs", items: "R1 R2 R3", repeats: false }];
const repeatingAds = withRecs.map((source) => ({ ...source, repeats: source.name === "ads" }));

const pushedOut = (items) => [items, "Repeats (↻) push these out.", false];
const unnamed = (items, names) => [items, `The pattern never names ${names}.`, false];
const byLimit = (items, length) => [items, `Limit ends the result after ${length}.`, true];
const byUntil = (items, name) => [
  items,
  `Until leaves these out: they would come after the end of “${name}”.`,
  true,
];
const byStop = (items, name) => [
  items,
  `Fill “stop” leaves these out: they would come after “${name}” runs out.`,
  true,
];

test.each([
  ["nothing", {}, []],
  [
    "an even spread, whose pattern has an error",
    { isEven: true, entries: [{ ...ads, count: "0" }] },
    [],
  ],
  ["the default", { until: null }, [pushedOut("P6")]],
  ["a Limit with room for every item", { limit: "7" }, [pushedOut("P6")]],
  ["a Limit without that room", { limit: "6" }, [byLimit("P5 P6", "6 items")]],
  ["a Limit of 0", { limit: "0" }, [byLimit("P1 P2 P3 P4 P5 P6 A1", "0 items")]],
  ["Until", { until: 1 }, [byUntil("P3 P4 P5 P6", "ads")]],
  ["Until, before Limit", { until: 1, limit: "5" }, [byUntil("P3 P4 P5 P6", "ads")]],
  ["Until, before stop", { until: 1, fill: "stop" }, [byUntil("P3 P4 P5 P6", "ads")]],
  [
    "Until, after a source is skipped",
    { sources: withRecs, entries: [posts, ads, recs], fill: "skip" },
    [byUntil("R3", "posts")],
  ],
  ["stop", { until: null, fill: "stop" }, [byStop("P5 P6", "ads")]],
  ["stop, before Until and Limit", { fill: "stop", limit: "5" }, [byStop("P5 P6", "ads")]],
  [
    "stop, in a turn that is longer than its source",
    { until: null, fill: "stop", entries: [{ ...posts, count: "9" }, ads] },
    [byStop("A1", "posts")],
  ],
  [
    "a turn that is longer than any mix",
    { until: null, entries: [{ ...posts, count: "1e20" }, ads] },
    [pushedOut("A1")],
  ],
  [
    "a source under Repeat, though Fill is stop",
    { until: null, fill: "stop", sources: repeatingAds.slice(0, 2) },
    [pushedOut("P6")],
  ],
  [
    "a pattern that lacks two sources",
    { sources: withRecs, entries: [posts] },
    [unnamed("A1 R1 R2 R3", "“ads” and “recs”")],
  ],
  [
    "the pattern and Limit together",
    { entries: [posts], limit: "5" },
    [unnamed("A1", "“ads”"), byLimit("P6", "5 items")],
  ],
  [
    "a repeat and Until together",
    { sources: withRecs, entries: [posts, ads, recs], limit: "9" },
    [pushedOut("P6"), byUntil("R3", "posts")],
  ],
])("what is left out by %s is told apart, with its reason", (_, fields, expected) => {
  const told = omissionsIn({ ...everyPost, ...fields }).map(({ cards, reason, isIntended }) => [
    cards.map(({ text }) => text).join(" "),
    reason,
    isIntended,
  ]);
  expect(told).toEqual(expected);
});

test("all that a preset leaves out is intended", () => {
  const omissions = examples.flatMap(({ state }) => omissionsIn(state));
  expect(new Set(omissions.map(({ isIntended }) => isIntended))).toEqual(new Set([true]));
});

test("each item that is left out has one reason, and the reason is true", () => {
  fc.assert(
    fc.property(states, (state) => {
      fc.pre(!hasErrors(findErrors(arrayMixer, state)));
      const result = mix(arrayMixer, state);
      const { length, sources, leftOut } = result;
      const omissions = omissionsOf(state, result);
      const told = omissions.flatMap(({ cards }) => cards);
      expect([told.length, new Set(told)]).toEqual([leftOut.length, new Set(leftOut)]);

      const named = new Set(state.entries.map(({ source }) => source));
      for (const { cards, reason } of omissions) {
        const isTrue = {
          The: cards.every(({ source }) => !named.has(source)),
          Repeats: length > sources.flat().length - leftOut.length,
          Limit: state.limit === `${length}`,
          Until: named.has(state.until),
          Fill: state.fill === "stop",
        };
        expect(isTrue[reason.split(" ")[0]], reason).toBe(true);
      }
    }),
  );
});
