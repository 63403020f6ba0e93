import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { pages } from "./support/examples.js";
import { isBroken, linksOf } from "./support/links.js";
import { installPacked } from "./support/packed.js";
import { run } from "./support/run.js";

const { folder, tarball } = installPacked();
const installed = (path) => join(folder, "node_modules/array-mixer", path);

describe.each([
  ["array-mixer", "entry.arrayMixer([2, [1, 2, 3, 4]], [1, [8, 9]])"],
  ["array-mixer/feed", "entry.mixFeed([2, [1, 2, 3, 4]], [1, [8, 9]])"],
  ["array-mixer/stream", "entry.mixLazy([2, [1, 2, 3, 4]], [1, [8, 9]])"],
  ["array-mixer/release/feed.*", "entry.mixFeed([2, [1, 2, 3, 4]], [1, [8, 9]])"],
  ["array-mixer/release/stream.*", "entry.mixLazy([2, [1, 2, 3, 4]], [1, [8, 9]])"],
])("%s, installed", (name, call) => {
  test.each([
    ["module", `import * as entry from "${name.replace("*", "es.js")}"`],
    ["commonjs", `const entry = require("${name.replace("*", "cjs")}")`],
  ])("mixes in a %s program", (type, load) => {
    const input = `${load}; console.log(...${call})`;
    expect(run(process.execPath, [`--input-type=${type}`], { input, cwd: folder })).toBe(
      "1 2 8 3 4 9",
    );
  });
});

test("every file in release/ resolves at its own path, as it does where exports is ignored", () => {
  const { resolve } = createRequire(join(folder, "program.js"));
  for (const name of readdirSync(installed("release"))) {
    expect(resolve(`array-mixer/release/${name}`)).toBe(realpathSync(installed(`release/${name}`)));
  }
});

test("it installs nothing else", () => {
  const packages = readdirSync(join(folder, "node_modules")).filter((name) => name[0] !== ".");
  expect(packages).toEqual(["array-mixer"]);
});

test("the file names in release/ stay", () => {
  expect(readdirSync(installed("release")).sort()).toEqual([
    "array-mixer.cjs",
    "array-mixer.d.cts",
    "array-mixer.d.ts",
    "array-mixer.es.js",
    "array-mixer.umd.js",
    "feed.cjs",
    "feed.d.cts",
    "feed.d.ts",
    "feed.es.js",
    "feed.umd.js",
    "stream.cjs",
    "stream.d.cts",
    "stream.d.ts",
    "stream.es.js",
    "stream.umd.js",
  ]);
  expect(JSON.parse(readFileSync(installed("package.json"), "utf8"))).toMatchObject({
    unpkg: "./release/array-mixer.umd.js",
    sideEffects: false,
  });
});

describe("the manual, installed", () => {
  const links = () => pages.flatMap((page) => linksOf(installed(page)));

  test("has no relative link that leads nowhere", () => {
    expect(links().filter(isBroken)).toEqual([]);
  });

  test("is the pages and pictures that are linked to, and nothing else of docs/", () => {
    const linked = new Set(links().map(({ target }) => target));
    const files = readdirSync(installed("docs"), { recursive: true })
      .map((name) => installed(`docs/${name}`))
      .filter((path) => statSync(path).isFile());
    expect(files.filter((path) => !linked.has(path))).toEqual([]);
  });

  test("keeps the tarball under 150 kB", () => {
    expect(statSync(tarball).size).toBeLessThan(150_000);
  });
});

test("publint --strict has nothing to report", () => {
  expect(run("npx", ["publint", "--strict", "--level", "warning", tarball])).toContain("All good");
});

test("attw finds the right types under every resolution", () => {
  expect(run("npx", ["attw", "--no-definitely-typed", tarball])).toContain("No problems found");
});

test("npm start prints a mix", () => {
  expect(run("npm", ["start"])).toContain("🌄 🌊 🍕 🌋 🌵 🎧 🌲 🌸 👟");
});
