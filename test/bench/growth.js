// Work that would grow as a square if one part looked at all the others.
import assert from "node:assert";
import { setImmediate as settle } from "node:timers/promises";
import { mixFeed } from "array-mixer/feed";
import { AsyncMux } from "array-mixer/stream";
import { duration, multiple, printTable, thousands, time } from "./measure.js";

// Below a few thousand, all of it fits the young heap, where it is several times cheaper.
const SIZES = [8000, 80_000];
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
  assert.equal(mixFeed(...entries, { fill: "stop" }).length, size);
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
    const tasks = { few: () => run(SIZES[0]), many: () => run(SIZES[1]) };
    const times = await time(tasks, { async: true });
    rows.push([title, duration(times.few), duration(times.many), multiple(times.many, times.few)]);
  }
  printTable("Ten times as many", ["case", ...SIZES.map(thousands), "ratio"], rows);
}
