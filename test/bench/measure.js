import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Bench } from "tinybench";

const PASSES = 5;
const PASS_MILLISECONDS = 200;

/** Results land here, so that the optimiser cannot drop the work that made them. */
export const sink = { result: undefined };

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Nanoseconds a call for each of `tasks` (name → function). Tasks take turns over several passes,
 * so that a slow spell of the machine falls on all alike. `batch` calls make one sample, which
 * keeps the clock's own cost out of short calls.
 */
export async function time(tasks, { batch = 1, async = false } = {}) {
  const passes = new Map(Object.keys(tasks).map((name) => [name, []]));
  for (let pass = 0; pass < PASSES; pass++) {
    const bench = new Bench({
      time: PASS_MILLISECONDS,
      iterations: 1,
      // No task pays for collecting the garbage of the one before it.
      setup: () => globalThis.gc(),
      warmup: pass === 0,
      warmupTime: 100,
      warmupIterations: 1,
      throws: true,
    });
    for (const [name, task] of Object.entries(tasks)) {
      const repeated = () => {
        for (let call = 0; call < batch; call++) sink.result = task();
      };
      bench.add(name, async ? task : repeated, { async });
    }
    for (const { name, result } of await bench.run()) {
      passes.get(name).push((result.latency.p50 * 1e6) / batch);
    }
  }
  return Object.fromEntries([...passes].map(([name, times]) => [name, median(times)]));
}

/** Runs peak.js in a process of its own, since a process's peak memory never goes down. */
export function peakMegabytes(args, nodeFlags = []) {
  const script = fileURLToPath(new URL("peak.js", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [...nodeFlags, script, ...args]));
}

export function duration(nanoseconds) {
  const [unit, size] =
    nanoseconds < 1e3 ? ["ns", 1] : nanoseconds < 1e6 ? ["µs", 1e3] : ["ms", 1e6];
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

export const multiple = (value, base) => `${(value / base).toFixed(value < 10 * base ? 2 : 0)} ×`;

export const thousands = (number) => number.toLocaleString("en-US");

export function printTable(title, head, rows) {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}
