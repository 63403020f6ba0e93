import type { Schedule } from "../core/schedule.js";
import { isAsyncIterable, isIterable } from "../core/values.js";
import { finishAsync, readAsync, type AsyncReader } from "./reader.js";
import { scheduleOf, type StreamTrack } from "./track.js";
import type { AsyncEntry, StreamOptions } from "./types.js";

type Yielded<Source> =
  Source extends AsyncIterable<infer T> ? T : Source extends Iterable<infer T> ? Awaited<T> : never;

const canRead = (source: unknown): boolean => isAsyncIterable(source) || isIterable(source);

async function* emit(schedule: Schedule<StreamTrack<AsyncReader>>): AsyncGenerator<unknown, void> {
  const errors: unknown[] = [];
  try {
    for (let track = schedule.findDue(); track; track = schedule.findDue()) {
      const step = track.held ?? (await readAsync(track));
      if (schedule.accept(track, step)) yield step.value;
    }
  } catch (error) {
    errors.push(error);
  } finally {
    await finishAsync(schedule.tracks, errors);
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
  return emit(scheduleOf<AsyncReader>(args, canRead, "an iterable or async iterable"));
}
