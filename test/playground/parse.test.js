import { expect, test } from "vitest";
import { parseLimit } from "../../docs/playground/parse.ts";

// Links hold typed text, so these readings are pinned with them.
test.each([
  [" ", undefined],
  ["0", 0],
  [" 12 ", 12],
  ["010", 10],
  ["1e3", 1000],
  ["-1.5", -1.5],
  ["0x10", "0x10"],
  ["3 cats", "3 cats"],
])("parseLimit(%j) is %j", (text, limit) => {
  expect(parseLimit(text)).toBe(limit);
});
