// Work that would grow as a square if one part looked at all the others.
import assert from "node:assert";
import { setImmediate as settle } from "node:timers/promises";
import { mixFeed } from "array-mixer/feed";
import { AsyncMux } from "array-mixer/stream";
import { duration, multiple, printTable, thousands, time } from "./measure.js";

const [FEW, MANY] = [8000, 80_000];
const silent = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

async function idleOutputsLeave(size) {
  const mux = new AsyncMux();
  mux.in(silent);
  const outputs = many(size, () => mux.out().generator);
  const reads = outputs.map((output) => output.next());
  for (const output of outputs) await output.return();
  assert((await Promise.all(reads)).every(({ done }) => done));
}

async function fullOutputsAreRead(size) {
  const mux = new AsyncMux({ buffer: 1 });
  const outputs = many(size, () => mux.out().generator);
  mux.in({ [Symbol.asyncIterator]: () => ({ next: async () => ({ value: "item" }) }) });
  await settle();
  for (const output of outputs) assert.equal((await output.next()).value, "item");
}

async function waitingInputsLeave(size) {
  const mux = new AsyncMux();
  for (const remove of many(size, () => mux.in(silent))) await remove();
  assert((await mux.out().generator.next()).done);
}

function stoppingFeed(size) {
  const entries = many(size, (index) => [1, [index]]);
  const feed = mixFeed(...entries, { fill: "stop" });
  assert.equal(feed.length, size);
  return feed;
}

export default async function benchmarkGrowth() {
  const cases = {
    "Idle mux outputs leave one by one": idleOutputsLeave,
    "Full mux outputs are read one by one": fullOutputsAreRead,
    "Waiting mux inputs are removed one by one": waitingInputsLeave,
    'Entries of a `mixFeed` under "stop"': stoppingFeed,
  };
  const rows = [];
  for (const [title, run] of Object.entries(cases)) {
    // Ten small cases at once hold as much memory as the large one. One alone would fit the young
    // heap, and the ratio would be the garbage collector's.
    const tasks = { ten: () => Promise.all(many(10, () => run(FEW))), large: () => run(MANY) };
    const { ten, large } = await time(tasks, { async: true });
    rows.push([title, duration(ten / 10), duration(large), multiple(large, ten / 10)]);
  }
  printTable("Ten times as many", ["case", thousands(FEW), thousands(MANY), "ratio"], rows);
}
