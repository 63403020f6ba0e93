// The manual's examples, as programs that check what they show.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

const manual = readdirSync("docs").filter((name) => name.endsWith(".md"));
export const pages = ["README.md", "CONTRIBUTING.md", ...manual.map((name) => `docs/${name}`)];

export const statementsOf = (code) =>
  ts.createSourceFile("example.tsx", code, ts.ScriptTarget.Latest, true).statements;

/** Turns each `expression; // => value` into an assertion. The comment may be on the next line. */
export function withAssertions(code) {
  const lines = statementsOf(code).map((statement) => {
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

/** A page's scripts by their headings. The second under a heading is "Heading (2)". */
export function scriptsOf(page) {
  const sections = readFileSync(page, "utf8").split(/^#+ /m);
  return Object.fromEntries(
    sections.flatMap((section) =>
      [...section.matchAll(/^```(?:js|tsx?)\n(.*?)^```/gms)].map(([, code], index) => [
        section.split("\n")[0].replace(/<.*> /, "") + (index ? ` (${index + 1})` : ""),
        code,
      ]),
    ),
  );
}

/** The examples that editors show, by the name that they belong to. */
export function hoverExamples() {
  const statements = ["array-mixer", "feed", "stream"].flatMap((entry) =>
    statementsOf(readFileSync(`release/${entry}.d.ts`, "utf8")),
  );
  return Object.fromEntries(
    statements.flatMap((statement) =>
      ts
        .getJSDocTags(statement)
        .filter(({ tagName }) => tagName.text === "example")
        .map(({ comment }) => [statement.name.text, comment]),
    ),
  );
}

/** A page's examples that show results. Each `program` prints how many it checked: `results`. */
export const examplesOf = (page) =>
  blocksOf(page)
    .map(([, language, code]) => ({
      code,
      program: withAssertions(language === "ts" ? toJavaScript(code) : code),
      results: String(code.split("// =>").length - 1),
    }))
    .filter(({ results }) => results !== "0");
