import type { Mix } from "../core/mix.js";
import { Schedule } from "../core/schedule.js";
import { isIterable } from "../core/values.js";
import { close, finish, read, type Reader } from "./reader.js";
import { drop, readStreamMix, type StreamTrack } from "./track.js";
import type { LazyEntry, StreamOptions } from "./types.js";

type Yielded<Source> = Source extends Iterable<infer T> ? T : never;

/** Waits at its one `yield` for `return` or `throw`, and then calls `end`. */
function* awaitExit(end: (errors: unknown[]) => void): Generator<unknown, void> {
  const errors: unknown[] = [];
  try {
    yield;
  } catch (error) {
    errors.push(error);
  } finally {
    end(errors);
  }
}

/**
 * A real generator, so it has the language's helpers and ways out. Only its `next` is a plain
 * function: engines inline that, which they cannot do when they resume a generator.
 */
function emit(mix: Mix<StreamTrack<Reader>>): Generator<unknown, void> {
  const schedule = new Schedule(mix);
  const generator = awaitExit((errors) => {
    schedule.isOver = true;
    finish(mix.tracks.values(), (track) => attempt(close, track), errors);
  });

  function attempt<Result>(
    action: (reader: Reader) => Result,
    track: StreamTrack<Reader>,
  ): Result | void {
    try {
      return action(track);
    } catch (error) {
      drop(mix, track, error);
    }
  }

  // A generator refuses calls while it runs, but does not know that this `next` is running.
  let isRunning = false;
  function checkIdle(): void {
    if (isRunning) throw TypeError("mixLazy is already running");
  }
  const whenIdle = (method: typeof generator.throw) => (value: unknown) => {
    checkIdle();
    return method.call(generator, value);
  };

  function next(): IteratorResult<unknown, void> {
    checkIdle();
    isRunning = true;
    try {
      for (let track = schedule.findDue(); track; track = schedule.findDue()) {
        const step = track.held ?? attempt(read, track);
        if (step && schedule.accept(track, step)) {
          isRunning = false;
          return { value: step.value, done: false };
        }
      }
    } catch (error) {
      isRunning = false;
      return generator.throw(error);
    }
    isRunning = false;
    return generator.return();
  }

  generator.next();
  generator.next = next;
  generator.return = whenIdle(generator.return);
  generator.throw = whenIdle(generator.throw);
  return generator;
}

/**
 * The pattern of `arrayMixer` as a generator over any iterables, endless ones too. An item is
 * read only when its turn comes. There is no default limit, and `fill` defaults to "skip", so a
 * source that runs out is dropped unless it is listed in `repeat`.
 *
 * For async sources, see `mixAsync`.
 *
 * @example
 * [...mixLazy([2, new Set([1, 2, 3])], [1, "ab"])]; // => [1, 2, "a", 3, "b"]
 */
export function mixLazy<T>(
  ...args: LazyEntry<T>[] | [...entries: LazyEntry<T>[], options: StreamOptions<T> | undefined]
): Generator<T, void, undefined>;
export function mixLazy<Entries extends readonly LazyEntry<unknown>[]>(
  ...entries: Entries
): Generator<Yielded<Entries[number][1]>, void, undefined>;
export function mixLazy<Entries extends readonly LazyEntry<unknown>[]>(
  ...args: [...entries: Entries, options: StreamOptions<Yielded<Entries[number][1]>> | undefined]
): Generator<Yielded<Entries[number][1]>, void, undefined>;
export function mixLazy(...args: unknown[]): Generator<unknown, void, undefined> {
  return emit(
    readStreamMix<Reader>(args, isIterable, "a sync iterable (mixAsync takes async ones)"),
  );
}
