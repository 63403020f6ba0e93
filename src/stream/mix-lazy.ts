import type { Schedule } from "../core/schedule.js";
import { isIterable } from "../core/values.js";
import { finish, read, type Reader } from "./reader.js";
import { scheduleOf, type StreamTrack } from "./track.js";
import type { LazyEntry, StreamOptions } from "./types.js";

type Yielded<Source> = Source extends Iterable<infer T> ? T : never;

/** Waits at its one `yield` for `return` or `throw`, and then ends the mix. */
function* closeOnExit(schedule: Schedule<StreamTrack<Reader>>): Generator<unknown, void> {
  const errors: unknown[] = [];
  try {
    yield;
  } catch (error) {
    errors.push(error);
  } finally {
    schedule.isOver = true;
    finish(schedule.tracks, errors);
  }
}

/**
 * A real generator, so it has the language's helpers and ways out. Only its `next` is a plain
 * function: engines inline that, which they cannot do when they resume a generator.
 */
function emit(schedule: Schedule<StreamTrack<Reader>>): Generator<unknown, void> {
  const generator = closeOnExit(schedule);
  generator.next();
  generator.next = () => {
    try {
      for (let track = schedule.findDue(); track; track = schedule.findDue()) {
        const step = track.held ?? read(track);
        if (schedule.accept(track, step)) return { value: step.value, done: false };
      }
    } catch (error) {
      return generator.throw(error);
    }
    return generator.return();
  };
  return generator;
}

/**
 * The pattern of `arrayMixer` as a generator over any iterables, endless ones too. An item is
 * pulled only when it is due. There is no default limit, and `fill` defaults to "skip".
 *
 * For async sources, see `mixAsync`.
 *
 * @example
 * [...mixLazy([2, new Set([1, 2, 3])], [1, "ab"])]; // => [1, 2, "a", 3, "b"]
 */
export function mixLazy<T>(...entries: LazyEntry<T>[]): Generator<T, void, undefined>;
/** Mixes iterables lazily, with options after the `[count, items]` entries. */
export function mixLazy<T>(
  ...args: [...entries: LazyEntry<T>[], options: StreamOptions | undefined]
): Generator<T, void, undefined>;
/** Mixes iterables of different types lazily. */
export function mixLazy<Entries extends readonly LazyEntry<unknown>[]>(
  ...entries: Entries
): Generator<Yielded<Entries[number][1]>, void, undefined>;
/** Mixes iterables of different types lazily, with options. */
export function mixLazy<Entries extends readonly LazyEntry<unknown>[]>(
  ...args: [...entries: Entries, options: StreamOptions | undefined]
): Generator<Yielded<Entries[number][1]>, void, undefined>;
export function mixLazy(...args: unknown[]): Generator<unknown, void, undefined> {
  return emit(scheduleOf<Reader>(args, isIterable, "a sync iterable (mixAsync takes async ones)"));
}
