// Runs an example from its own text, with other lists in place of those that it is shown with.
import * as root from "array-mixer";
import * as feed from "array-mixer/feed";
import * as stream from "array-mixer/stream";
import ts from "typescript";
import { scriptsOf, statementsOf, toJavaScript } from "./examples.js";

const AsyncFunction = (async () => {}).constructor;

const nameOf = (statement) =>
  (statement.declarationList?.declarations[0] ?? statement).name?.getText();

/**
 * Makes `code` a function of the values for `names`, which replace its own declarations of them.
 * Its imports are left out: the library's names are there already, and any other is one of `names`.
 *
 * The function resolves to all that the example declares, and to `shown`: the values of its
 * top-level expressions.
 */
export function withSwapped(code, names) {
  for (const name of names) {
    if (!new RegExp(`\\b${name}\\b`).test(code)) throw new Error(`The example has no ${name}.`);
  }
  const statements = statementsOf(toJavaScript(code).replace(/^export \{\};/m, "")).filter(
    (statement) => !ts.isImportDeclaration(statement) && !names.includes(nameOf(statement)),
  );
  const lines = statements.map((statement) =>
    ts.isExpressionStatement(statement)
      ? `shown.push(${statement.expression.getText()});`
      : statement.getText(),
  );
  const declared = statements.map(nameOf).filter((name) => /^\w+$/.test(name ?? ""));
  const library = { ...root, ...feed, ...stream };
  const run = new AsyncFunction(
    `{ ${[...Object.keys(library), ...names]} }`,
    `const shown = []; ${lines.join("\n")} return { shown, ${declared} };`,
  );
  return (values) => run({ ...library, ...values });
}

/** Runs the example under `title` in `page` once, with `values` swapped in. */
export const runExample = (page, title, values = {}) =>
  withSwapped(scriptsOf(page)[title], Object.keys(values))(values);
