import * as feed from "array-mixer/feed";
import { describe, expect, test } from "vitest";
import { examplesOf, pages, scriptsOf, withAssertions } from "./support/examples.js";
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

test("the README's examples call arrayMixer, then import array-mixer/feed and call only that", () => {
  const scripts = Object.values(scriptsOf("README.md"));
  const start = scripts.findIndex((code) => code.includes('from "array-mixer/feed"'));
  const names = ["arrayMixer", ...Object.keys(feed).sort()];
  const calledIn = (codes) => names.filter((name) => codes.join("").includes(`${name}(`));
  expect(calledIn(scripts.slice(0, start))).toEqual(["arrayMixer"]);
  expect(scripts[start]).toContain(`import { ${calledIn(scripts.slice(start)).join(", ")} }`);
});

test("an example that shows a wrong result fails", () => {
  expect(() => runModule(withAssertions("arrayMixer([1, [1]]); // => [2]"))).toThrow(
    "AssertionError",
  );
});
