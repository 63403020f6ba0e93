import { cpSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { examplesOf, pages } from "../support/examples.js";
import { installPacked } from "../support/packed.js";
import { run } from "../support/run.js";

const { folder } = installPacked();
writeFileSync(
  join(folder, "package.json"),
  '{ "type": "module", "dependencies": { "array-mixer": "*" } }',
);
for (const path of ["runtimes/formats.js", "support/pinned.js"])
  cpSync(`test/${path}`, join(folder, path));

/** An example is portable if it imports no other package. */
const examples = pages.flatMap((page) =>
  examplesOf(page)
    .map((example, place) => ({ title: `${page}, example ${place + 1}`, ...example }))
    .filter(({ code }) => !/ from "(?!array-mixer|node:)/.test(code)),
);

const installed = (name) => resolve("test/runtimes/node_modules/.bin", name);
const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

describe.each([
  ["this Node", process.execPath, []],
  ["the newest Node", installed("node"), []],
  ["Bun", installed("bun"), ["--no-install"]],
  ["Deno", installed("deno"), ["run", "--allow-all", "--no-remote"]],
])("on %s", (_, command, flags) => {
  const runFile = (path) => run(command, [...flags, path], { cwd: folder, env, timeout: 60_000 });

  test("the stored formats are as pinned", () => {
    expect(runFile("runtimes/formats.js")).toBe("pinned");
  });

  test("require loads every entry", () => {
    const names =
      'const { arrayMixer } = require("array-mixer"), { mixFeed } = require("array-mixer/feed"), { mixLazy } = require("array-mixer/stream");';
    const call = '[...mixLazy([2, mixFeed([1, arrayMixer([1, ["a", "b"]])])], [1, "X"])].join("")';
    writeFileSync(join(folder, "program.cjs"), `${names} console.log(${call});`);
    expect(runFile("program.cjs")).toBe("abX");
  });

  test.each(examples)("$title gives the results that it shows", ({ program, results }) => {
    writeFileSync(join(folder, "example.js"), program);
    expect(runFile("example.js")).toBe(results);
  });
});
