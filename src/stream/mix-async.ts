import { refuse } from "../refuse.js";
import { isAsyncIterable, isIterable } from "./check.js";
import { finishAsync, readAsync, type AsyncReader } from "./reader.js";
import { Schedule } from "./schedule.js";
import type { AsyncEntry, StreamOptions } from "./types.js";

type Yielded<Source> =
  Source extends AsyncIterable<infer T> ? T : Source extends Iterable<infer T> ? Awaited<T> : never;

function checkSource(name: string, source: unknown): void {
  if (!isAsyncIterable(source) && !isIterable(source)) {
    refuse(name, "an iterable or async iterable", source);
  }
}

async function* emit(schedule: Schedule<AsyncReader>): AsyncGenerator<unknown, void> {
  const errors: unknown[] = [];
  try {
    for (let lane = schedule.due; lane; lane = schedule.due) {
      const step = lane.held ?? (await readAsync(lane));
      if (schedule.accept(lane, step)) yield step.value;
    }
  } catch (error) {
    errors.push(error);
  } finally {
    await finishAsync(schedule.lanes, errors);
  }
}

/**
 * `mixLazy` for sources that may be async. It keeps the pattern's order whatever their timing.
 *
 * To let arrival decide the order, see `AsyncMux`.
 *
 * @example
 * for await (const row of mixAsync([7, posts], [1, ads], { until: posts })) show(row);
 */
export function mixAsync<T>(...entries: AsyncEntry<T>[]): AsyncGenerator<T, void, undefined>;
/** Mixes sync and async iterables, with options after the `[count, items]` entries. */
export function mixAsync<T>(
  ...args: [...entries: AsyncEntry<T>[], options: StreamOptions | undefined]
): AsyncGenerator<T, void, undefined>;
/** Mixes sync and async iterables of different types. */
export function mixAsync<Entries extends readonly AsyncEntry<unknown>[]>(
  ...entries: Entries
): AsyncGenerator<Yielded<Entries[number][1]>, void, undefined>;
/** Mixes sync and async iterables of different types, with options. */
export function mixAsync<Entries extends readonly AsyncEntry<unknown>[]>(
  ...args: [...entries: Entries, options: StreamOptions | undefined]
): AsyncGenerator<Yielded<Entries[number][1]>, void, undefined>;
export function mixAsync(...args: unknown[]): AsyncGenerator<unknown, void, undefined> {
  return emit(new Schedule(args, checkSource));
}
