import assert from "node:assert";
import { mixFeed, mixRemote } from "array-mixer/feed";
import { duration, multiple, printTable, time } from "./measure.js";
import { objects } from "./workloads.js";

const PAGE = 20;
const SIZES = { thousand: 1e3, trillion: 1e12 };
const [posts, ads] = [objects(875), objects(50)];
const table = (length) => ({ length, slice: (start, end) => posts.slice(0, end - start) });

// No array holds a trillion items, so only mixRemote can be that long without repeating.
const makers = {
  '`mixFeed`, "repeat"': (limit) => mixFeed([7, posts], [1, ads], { limit }),
  ...Object.fromEntries(
    ["repeat", "skip", "stop"].map((fill) => [
      `\`mixRemote\`, "${fill}"`,
      (size) => mixRemote([7, table(size * 0.875)], [1, table(size * 0.125)], { fill }),
    ]),
  ),
};

/** Tasks that make a feed and read one page of it, as a request to a server would. */
async function tasksFor(make) {
  const tasks = {};
  for (const [sizeName, size] of Object.entries(SIZES)) {
    for (const [side, start] of Object.entries({ start: 0, end: size - PAGE })) {
      const read = () => make(size).slice(start, start + PAGE);
      assert.equal(make(size).length, size);
      assert.equal((await read()).length, PAGE);
      tasks[`a ${sizeName}, ${side}`] = read;
    }
  }
  return tasks;
}

export default async function benchmarkFeed() {
  const rows = [];
  let names;
  for (const [title, make] of Object.entries(makers)) {
    const times = await time(await tasksFor(make), { batch: 100, async: true });
    const each = Object.values(times);
    names = Object.keys(times);
    rows.push([title, ...each.map(duration), multiple(Math.max(...each), Math.min(...each))]);
  }
  printTable("Making a feed and reading a page of 20", ["feed", ...names, "spread"], rows);
}
