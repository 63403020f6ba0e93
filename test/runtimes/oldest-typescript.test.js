// The packed types, compiled by the oldest TypeScript that the README names.
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { installPacked } from "../support/packed.js";
import { run } from "../support/run.js";

const { folder } = installPacked();
const tsc = (...args) =>
  run(process.execPath, [resolve("test/runtimes/node_modules/typescript/bin/tsc"), ...args], {
    cwd: folder,
  });

const program = `
  import { arrayMixer } from "array-mixer";
  import { mixEvenly, mixFeed, mixPages, mixRemote, type Page } from "array-mixer/feed";
  import { AsyncMux, mixAsync, mixLazy } from "array-mixer/stream";

  type Item = string | number;
  const [posts, ads] = [["post"], [1]];
  const mixed: Item[] = arrayMixer([2, posts], [1, ads], { fill: "skip" });
  const even: Item[] = mixEvenly({ posts, ads });
  const feed: Item[] = mixFeed([2, posts], [1, ads], { until: posts }).slice();
  const remote: Promise<Item[]> = mixRemote([2, posts], [1, ads]).slice();
  const page: Promise<Page<Item>> = mixPages([2, () => ({ items: posts })], [1, ads])(null, 9);
  const lazy: Iterable<Item> = mixLazy([2, posts], [1, ads]);
  const stream: AsyncIterable<Item> = mixAsync([2, new AsyncMux<string>().out()], [1, ads]);

  // @ts-expect-error an ad is no string
  const wrong: string[] = arrayMixer([2, posts], [1, ads]);
`;

test("it is the version that the README names", () => {
  const [version] = /\d+\.\d+/.exec(tsc("--version"));
  expect(readFileSync("README.md", "utf8")).toContain(`TypeScript ${version} or later`);
});

test.each([
  ["program.ts", "commonjs"],
  ["program.cts", "node16"],
  ["program.mts", "node16"],
])("%s compiles under strict, with --module %s", (file, module) => {
  writeFileSync(join(folder, file), program);
  expect(tsc(file, "--module", module, "--strict", "--target", "es2020", "--noEmit")).toBe("");
});
