import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cruise } from "dependency-cruiser";
import { expect, test } from "vitest";
import { temporaryPath } from "./support/real-sources.js";

/** The imports in `folder` that run in a circle, or that could not be followed. Types count too. */
async function badImports(folder) {
  const ruleSet = {
    forbidden: [
      { name: "circle", from: {}, to: { circular: true } },
      { name: "not found", from: {}, to: { couldNotResolve: true } },
    ],
  };
  const { output } = await cruise([folder], {
    ruleSet,
    validate: true,
    tsPreCompilationDeps: true,
  });
  expect(output.summary.totalDependenciesCruised).toBeGreaterThan(0);
  return output.summary.violations.map(({ rule, from }) => `${rule.name}: ${basename(from)}`);
}

test("no import in src/ runs in a circle", async () => {
  expect(await badImports("src")).toEqual([]);
});

test("a circle that an import of types closes is found", async () => {
  const folder = dirname(temporaryPath());
  writeFileSync(join(folder, "a.ts"), 'import { b } from "./b.js"; export type A = typeof b;');
  writeFileSync(join(folder, "b.ts"), 'import type { A } from "./a.js"; export let b: A;');
  expect(await badImports(folder)).toEqual(["circle: a.ts"]);
});
