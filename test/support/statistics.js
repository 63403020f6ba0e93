import { expect } from "vitest";

/**
 * Expects `draw(run)` to give 24 outcomes equally often. With 23 degrees of freedom, a fair draw
 * passes a chi-squared of 49.7 by chance once in a thousand.
 */
export function expectEvenOver24(draw) {
  const seen = new Map();
  for (let run = 0; run < 48_000; run++) {
    const outcome = draw(run);
    seen.set(outcome, (seen.get(outcome) ?? 0) + 1);
  }
  const chiSquared = [...seen.values()].reduce((sum, times) => sum + (times - 2000) ** 2 / 2000, 0);
  expect(seen.size).toBe(24);
  expect(chiSquared).toBeLessThan(49.7);
}
