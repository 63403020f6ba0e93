// The manual's examples, as programs that check what they show.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

const manual = readdirSync("docs").filter((name) => name.endsWith(".md"));
export const pages = ["README.md", "CONTRIBUTING.md", ...manual.map((name) => `docs/${name}`)];

/** Turns each `expression; // => value` into an assertion. The comment may be on the next line. */
export function withAssertions(code) {
  const { statements } = ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true);
  const lines = statements.map((statement) => {
    const shown = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end));
    if (!shown || !ts.isExpressionStatement(statement)) return statement.getText();
    return `assert.deepStrictEqual(${statement.expression.getText()}, ${shown[1]}); checked++;`;
  });
  const root = code.includes('"array-mixer"') ? "" : 'import { arrayMixer } from "array-mixer";';
  return `import assert from "node:assert"; ${root} let checked = 0;
    ${lines.join("\n")}
    console.log(String(checked));`;
}

export const toJavaScript = (code) => ts.transpile(code, { target: ts.ScriptTarget.ESNext });

const blocksOf = (page) => [...readFileSync(page, "utf8").matchAll(/^```(\w*)\n(.*?)^```/gms)];

/** The first block of code in `page` that has `text` in it. */
export const codeIn = (page, text) => blocksOf(page).find(([block]) => block.includes(text))[2];

/** A page's examples that show results. Each `program` prints how many it checked: `results`. */
export const examplesOf = (page) =>
  blocksOf(page)
    .map(([, language, code]) => ({
      code,
      program: withAssertions(language === "ts" ? toJavaScript(code) : code),
      results: String(code.split("// =>").length - 1),
    }))
    .filter(({ results }) => results !== "0");
