import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { examplesOf, pages, withAssertions } from "./support/examples.js";
import { runModule } from "./support/run.js";

const anchors = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each(pages)("%s", (page) => {
  const text = readFileSync(page, "utf8");

  test.each(examplesOf(page))(
    "example %$ gives the results that it shows",
    ({ program, results }) => {
      expect(runModule(program)).toBe(results);
    },
  );

  test("its links lead somewhere", () => {
    const prose = text.replace(/^```.*?^```/gms, "");
    const links = [...prose.matchAll(/(?:\]\(|src="|href=")(?!https?:)([^)"]+)/g)].map(
      (match) => match[1],
    );
    const broken = links.filter((link) => {
      const [path, anchor] = link.split("#");
      const target = path ? join(dirname(page), path) : page;
      return (
        !existsSync(target) || (anchor && !anchors(readFileSync(target, "utf8")).includes(anchor))
      );
    });
    expect(broken).toEqual([]);
  });
});

test("an example that shows a wrong result fails", () => {
  expect(() => runModule(withAssertions("arrayMixer([1, [1]]); // => [2]"))).toThrow(
    "AssertionError",
  );
});
