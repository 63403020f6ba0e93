import assert from "node:assert";
import merge from "it-merge";
import { roundrobin } from "itertools";
import { AsyncMux, mixLazy } from "array-mixer/stream";
import { collect } from "../support/iterables.js";
import { duration, multiple, printTable, thousands, time } from "./measure.js";
import { objects } from "./workloads.js";

function* generate(items) {
  for (const item of items) yield item;
}

async function* generateAsync(items) {
  for (const item of items) yield item;
}

function mux(...sources) {
  const joined = new AsyncMux();
  for (const source of sources) joined.in(source);
  return joined.out().generator;
}

function drain(items) {
  let sum = 0;
  for (const { id } of items) sum += id;
  return sum;
}

async function drainAsync(items) {
  let sum = 0;
  for await (const { id } of items) sum += id;
  return sum;
}

const lazy = {
  ours: (a, b) => mixLazy([1, a], [1, b]),
  peer: roundrobin,
  peerName: "`roundrobin`",
};
const cases = [
  { title: "`mixLazy`, arrays", ...lazy, open: (items) => items, sizes: [18, 1200, 1_200_000] },
  { title: "`mixLazy`, generators", ...lazy, open: generate, sizes: [18, 1200, 1_200_000] },
  {
    title: "`AsyncMux`, async generators",
    ours: mux,
    peer: merge,
    peerName: "it-merge",
    open: generateAsync,
    sizes: [18, 1200, 120_000],
    async: true,
  },
];

export default async function benchmarkStream() {
  const rows = [];
  for (const { title, ours, peer, peerName, open, sizes, async = false } of cases) {
    for (const size of sizes) {
      const all = objects(size);
      const [posts, ads] = [all.slice(0, size / 2), all.slice(size / 2)];
      const start = (mix) => mix(open(posts), open(ads));

      const results = [await collect(start(ours)), await collect(start(peer))];
      // Arrival decides the order of a merge, so only its items can be compared.
      if (async) for (const result of results) result.sort((a, b) => a.id - b.id);
      assert.deepStrictEqual(...results);

      const task = (mix) => () => (async ? drainAsync : drain)(start(mix));
      const batch = async ? 1 : Math.ceil(10_000 / size);
      const times = await time({ ours: task(ours), peer: task(peer) }, { batch, async });
      rows.push([
        title,
        thousands(size),
        duration(times.ours),
        peerName,
        duration(times.peer),
        multiple(times.ours, times.peer),
      ]);
    }
  }
  printTable("Streams, 1:1", ["case", "items", "time", "against", "time", "ratio"], rows);
}
