import { refuse } from "./refuse.js";
import type { MixerOptions } from "./types.js";

/** The longest array that we build. Past 2 ** 25 items V8 stores an array as a hash table. */
export const MAX_ITEMS = 30_000_000;

/** Removes the options, or an `undefined` in their place, from the end of `args`. */
export const takeOptions = (args: unknown[]): MixerOptions & { until?: unknown } => {
  const last = args[args.length - 1];
  const isOptions =
    last === undefined || (last && typeof last === "object" && !Array.isArray(last));
  return (isOptions && args.pop()) || {};
};

/** Returns the entry. What its items must be is for the caller to check. */
export const checkEntry = (entry: unknown, index: number): [count: number, items: unknown] => {
  if (!Array.isArray(entry) || entry.length !== 2) {
    refuse(`entry ${index}`, "[count, items]", entry);
  }
  const [count] = entry;
  if (!Number.isInteger(count) || count < 1) {
    refuse(`entry ${index} count`, "a positive integer", count, RangeError);
  }
  return entry as [number, unknown];
};

export const checkOptions = (limit: number, fill: string, shuffle: unknown): void => {
  if (!Number.isInteger(limit) || limit < 0) {
    refuse("limit", "a non-negative integer", limit, RangeError);
  }
  if (fill !== "repeat" && fill !== "skip" && fill !== "stop") {
    refuse("fill", '"repeat", "skip" or "stop"', fill);
  }
  if (typeof shuffle !== "boolean" && typeof shuffle !== "function") {
    refuse("shuffle", "a boolean or function", shuffle);
  }
};
