import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { runModule } from "./support/run.js";

const manual = readdirSync("docs").filter((name) => name.endsWith(".md"));
const pages = ["README.md", "CONTRIBUTING.md", ...manual.map((name) => `docs/${name}`)];
const RESULT = /\/\/ =>/g;

/** Turns each `expression; // => value` into an assertion. The comment may be on the next line. */
function withAssertions(code) {
  const { statements } = ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true);
  const lines = statements.map((statement) => {
    const shown = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end));
    if (!shown || !ts.isExpressionStatement(statement)) return statement.getText();
    return `assert.deepStrictEqual(${statement.expression.getText()}, ${shown[1]}); checked++;`;
  });
  const root = code.includes('"array-mixer"') ? "" : 'import { arrayMixer } from "array-mixer";';
  return `import assert from "node:assert"; ${root} let checked = 0;
    ${lines.join("\n")}
    console.log(checked);`;
}

const codeBlocks = (text) => [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)].map((match) => match[2]);

const anchors = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each(pages)("%s", (page) => {
  const text = readFileSync(page, "utf8");
  const examples = codeBlocks(text).filter((code) => code.match(RESULT));

  test.each(examples)("example %$ gives the results that it shows", (code) => {
    expect(runModule(withAssertions(code))).toBe(String(code.match(RESULT).length));
  });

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
