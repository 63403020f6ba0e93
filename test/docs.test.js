import { describe, expect, test } from "vitest";
import { examplesOf, pages, withAssertions } from "./support/examples.js";
import { isBroken, linksOf } from "./support/links.js";
import { runModule } from "./support/run.js";

describe.each(pages)("%s", (page) => {
  test.each(examplesOf(page))(
    "example %$ gives the results that it shows",
    ({ program, results }) => {
      expect(runModule(program)).toBe(results);
    },
  );

  test("its links lead somewhere", () => {
    expect(linksOf(page).filter(isBroken)).toEqual([]);
  });
});

test("an example that shows a wrong result fails", () => {
  expect(() => runModule(withAssertions("arrayMixer([1, [1]]); // => [2]"))).toThrow(
    "AssertionError",
  );
});
