import { arrayMixer } from "array-mixer";
import { seeded } from "array-mixer/feed";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codeOf } from "../../docs/playground/code.ts";
import { mix } from "../../docs/playground/mix.ts";
import { states } from "../support/arbitraries.js";

test("the code gives the cards, whatever was typed", () => {
  fc.assert(
    fc.property(states, (state) => {
      const code = codeOf(state);
      const body = `"use strict"; ${code.replace(/^import .*/gm, "")}; return result;`;
      const result = new Function("arrayMixer", "seeded", body)(arrayMixer, seeded);
      expect(result).toEqual(mix(arrayMixer, state).cards.map(({ text }) => text));
      expect(code).not.toMatch(/<\/script|<!--/i);
    }),
  );
});
