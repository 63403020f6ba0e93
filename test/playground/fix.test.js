import { arrayMixer } from "array-mixer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { examples } from "../../docs/examples.ts";
import { findErrors, hasErrors } from "../../docs/playground/errors.ts";
import { fixOf } from "../../docs/playground/fix.ts";
import { mix } from "../../docs/playground/mix.ts";
import { states } from "../support/arbitraries.js";

const { state: everyPost } = examples.find(({ id }) => id === "until");
const [posts, ads] = everyPost.entries;

test.each([
  [{ until: null }, "sets Until to “posts”", "P1 P2 A1 P3 P4 A1 P5 P6"],
  [{ until: 1 }, "sets Until to “posts”", "P1 P2 A1 P3 P4 A1 P5 P6"],
  [{ limit: "3" }, "clears Limit", "P1 P2 A1 P3 P4 A1 P5 P6"],
  [{ until: null, fill: "stop" }, "sets Fill to “skip”", "P1 P2 A1 P3 P4 P5 P6"],
  [{ until: 1, fill: "skip" }, "clears Until", "P1 P2 A1 P3 P4 P5 P6"],
  [{ entries: [posts] }, "adds “ads” to the pattern", "P1 P2 A1 P3 P4 A1 P5 P6"],
  [
    { until: null, entries: [posts, { ...ads, count: "1e9" }] },
    "sets Fill to “skip”",
    "P1 P2 A1 P3 P4 P5 P6",
  ],
])("with %j, the button %s", (fields, change, shown) => {
  const { state, text } = fixOf({ ...everyPost, ...fields });
  expect(text).toBe(`“Keep every item” ${change}.`);
  expect(
    mix(arrayMixer, state)
      .cards.map(({ text }) => text)
      .join(" "),
  ).toBe(shown);
});

test("with 12 photos and 6 ads at 5:1, the fix shows each once", () => {
  const entries = [{ ...posts, count: "5" }, ads];
  const { state, text } = fixOf({ ...examples[0].state, entries });
  const { length, leftOut } = mix(arrayMixer, state);
  expect([text, length, leftOut]).toEqual(["“Keep every item” sets Fill to “skip”.", 18, []]);
});

test("whatever is left out, the fix keeps it, never repeats the longest source, and says what it changes", () => {
  const isValid = (state) => !hasErrors(findErrors(arrayMixer, state));
  fc.assert(
    fc.property(states, (state) => {
      fc.pre(isValid(state) && mix(arrayMixer, state).leftOut.length > 0);
      const before = structuredClone(state);
      const fix = fixOf(state);
      expect([isValid(fix.state), mix(arrayMixer, fix.state).leftOut]).toEqual([true, []]);
      const { sources, cards } = mix(arrayMixer, fix.state);
      const most = Math.max(...sources.map(({ length }) => length));
      expect(cards.filter((card) => card.repeated && sources[card.source].length === most)).toEqual(
        [],
      );
      expect(fix.text).toMatch(/^“Keep every item” \w/);
      expect(state).toEqual(before);
    }),
  );
});
