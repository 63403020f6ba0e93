import { arrayMixer } from "array-mixer";
import * as feed from "array-mixer/feed";
import fc from "fast-check";
import { expect, test } from "vitest";
import { examples } from "../../docs/examples.ts";
import { callOf, codeOf } from "../../docs/playground/code.ts";
import { findErrors, hasErrors } from "../../docs/playground/errors.ts";
import { mix } from "../../docs/playground/mix.ts";
import { states } from "../support/arbitraries.js";

test("the code gives the cards, whatever was typed", () => {
  fc.assert(
    fc.property(states, (state) => {
      fc.pre(!hasErrors(findErrors(arrayMixer, state)));
      const code = codeOf(state);
      const program = code.replace(/^import (.*) from (.*);/gm, "const $1 = modules[$2];");
      const modules = { "array-mixer": { arrayMixer }, "array-mixer/feed": feed };
      const result = new Function("modules", `"use strict"; { ${program}; return result; }`)(
        modules,
      );
      const { cards, length } = mix(arrayMixer, state);
      expect([result.slice(0, 500), result.length]).toEqual([
        cards.map(({ text }) => text),
        length,
      ]);
      expect(code).not.toMatch(/<\/script|<!--/i);
    }),
  );
});

const { state } = examples.find(({ id }) => id === "until");
const repeating = state.sources.map((source) => ({ ...source, repeats: true }));

test.each([
  [{ until: null }, "arrayMixer([2, posts], [1, ads])"],
  [{ until: null, sources: repeating }, "arrayMixer([2, posts], [1, ads])"],
  [{ until: 1, entries: state.entries.slice(0, 1) }, "arrayMixer([2, posts])"],
  [{}, "mixFeed([2, posts], [1, ads], { until: posts }).slice()"],
  [
    { fill: "skip", sources: repeating },
    'mixFeed([2, posts], [1, ads], { until: posts, fill: "skip", repeat: [ads] }).slice()',
  ],
  [
    { isEven: true, limit: "1", fill: "stop", seed: "s" },
    'mixEvenly([posts, ads], { shuffle: seeded("s") })',
  ],
  [{ isEven: true, jitter: "j" }, 'mixEvenly([posts, ads], { jitter: seeded("j") })'],
  [{ until: null, jitter: "j" }, "arrayMixer([2, posts], [1, ads])"],
])("with %j the call is %s", (fields, call) => {
  expect(callOf({ ...state, ...fields })).toBe(call);
});
