import assert from "node:assert";
import { mixEvenly } from "array-mixer/feed";
import { duration, multiple, printTable, thousands, time } from "./measure.js";
import { objects } from "./workloads.js";

/** The usual recipe. It gives another order, which does not keep neighbours apart. */
function bySorting(sources) {
  const placed = [];
  for (const items of sources) {
    items.forEach((item, index) => placed.push({ item, at: (index + 0.5) / items.length }));
  }
  return placed.sort((a, b) => a.at - b.at).map(({ item }) => item);
}

/** The lengths of the sources for a result of `size` items. */
const shapes = {
  "3 sources": (size) => [size / 2, size / 3, size / 6],
  "sources of 1 to 19": (size) =>
    Array.from(
      { length: size / 10 },
      (_, source) => 10 + (source % 2 ? 1 : -1) * ((source >> 1) % 10),
    ),
};

export default async function benchmarkEvenly() {
  const rows = [];
  const jitterRows = [];
  for (const [title, lengthsFor] of Object.entries(shapes)) {
    for (const size of [1200, 120_000, 1_200_000]) {
      const sources = lengthsFor(size).map((length) => objects(length));
      const tasks = {
        even: () => mixEvenly(sources),
        jittered: () => mixEvenly(sources, { jitter: true }),
        sorting: () => bySorting(sources),
      };
      for (const task of Object.values(tasks)) assert.equal(new Set(task()).size, size);
      const { even, jittered, sorting } = await time(tasks);
      const rowOf = (shape, ours) => [
        shape,
        thousands(size),
        duration(ours),
        duration(sorting),
        multiple(ours, sorting),
      ];
      rows.push(rowOf(title, even));
      jitterRows.push(rowOf(`${title}, \`jitter\``, jittered));
    }
  }
  printTable(
    "Even spreads",
    ["shape", "items", "`mixEvenly`", "sorting", "ratio"],
    [...rows, ...jitterRows],
  );
}
