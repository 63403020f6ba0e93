import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";

const code = readFileSync("release/array-mixer.umd.js", "utf8");

/** Runs the file among `globals`, and returns the names of those that it added. */
function load(globals) {
  const before = Object.keys(globals);
  runInNewContext(code, globals);
  return Object.keys(globals).filter((name) => !before.includes(name));
}

const mixWith = ({ arrayMixer }) => arrayMixer([2, [1, 2, 3, 4]], [1, [8, 9]]).join(" ");

test("as a script it sets one global, ArrayMixer", () => {
  const globals = {};
  expect(load(globals)).toEqual(["ArrayMixer"]);
  expect(mixWith(globals.ArrayMixer)).toBe("1 2 8 3 4 9");
});

test("under CommonJS it exports and sets no global", () => {
  const module = { exports: {} };
  expect(load({ module, exports: module.exports })).toEqual([]);
  expect(mixWith(module.exports)).toBe("1 2 8 3 4 9");
});

test("under AMD it defines a module and sets no global", () => {
  const exports = {};
  const define = (needs, factory) => factory(...needs.map((name) => ({ exports })[name]));
  expect(load({ define: Object.assign(define, { amd: {} }) })).toEqual([]);
  expect(mixWith(exports)).toBe("1 2 8 3 4 9");
});
