import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Bench } from "tinybench";

const PASSES = 9;
const PASS_MILLISECONDS = 100;

/** Results land here, so that the optimiser cannot drop the work that made them. */
export const sink = { result: undefined };

/**
 * Nanoseconds a call for each of `tasks` (name → function). Tasks take turns over several
 * passes and keep their best median, since a busy machine only ever adds time. `batch` calls make
 * one sample, which keeps the clock's own cost out of short calls.
 */
export async function time(
  tasks,
  { batch = 1, async = false, warmupTime = PASS_MILLISECONDS } = {},
) {
  const best = {};
  for (let pass = 0; pass < PASSES; pass++) {
    for (const [name, task] of Object.entries(tasks)) {
      const repeated = () => {
        for (let call = 0; call < batch; call++) sink.result = task();
      };
      const awaited = async () => {
        for (let call = 0; call < batch; call++) sink.result = await task();
      };
      // No task pays for the garbage of the one before it. Collecting also throws away some
      // optimised code, so the warm-up comes after.
      globalThis.gc();
      const bench = new Bench({
        time: PASS_MILLISECONDS,
        iterations: 1,
        warmupTime,
        warmupIterations: 1,
        throws: true,
      });
      const [{ result }] = await bench.add(name, async ? awaited : repeated, { async }).run();
      best[name] = Math.min(best[name] ?? Infinity, (result.latency.p50 * 1e6) / batch);
    }
  }
  return best;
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
