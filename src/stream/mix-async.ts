import type { Mix } from "../core/mix.js";
import { Schedule } from "../core/schedule.js";
import { isIterable } from "../core/values.js";
import { closeAsync, openEarly, readAsync, type AsyncReader } from "./async-reader.js";
import { leavable } from "./leavable.js";
import { isAsyncSource } from "./open/open.js";
import { throwFirst } from "./reader.js";
import { drop, readStreamMix, type StreamTrack } from "./track.js";
import type { AsyncEntry, StreamOptions } from "./types.js";

type Yielded<Source> =
  Source extends AsyncIterable<infer T> ? T : Source extends Iterable<infer T> ? Awaited<T> : never;

const canRead = (source: unknown): boolean => isAsyncSource(source) || isIterable(source);

type AsyncMix = Mix<StreamTrack<AsyncReader>>;

/** Closes all at once, so that a slow source keeps no other open. Returns what they threw. */
async function closeAll(mix: AsyncMix): Promise<unknown[]> {
  const closings = [...mix.tracks.values()].map((track) =>
    closeAsync(track).catch((error) => drop(mix, track, error)),
  );
  const outcomes = await Promise.allSettled(closings);
  return outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason] : []));
}

async function* emit(
  mix: AsyncMix,
  schedule: Schedule<StreamTrack<AsyncReader>>,
): AsyncGenerator<unknown, void, undefined> {
  const errors: unknown[] = [];
  try {
    for (;;) {
      const track = schedule.findDue();
      if (!track) break;
      const step = track.held ?? (await readAsync(track).catch((error) => drop(mix, track, error)));
      if (step && schedule.accept(track, step)) yield step.value;
    }
  } catch (error) {
    errors.push(error);
  } finally {
    throwFirst([...errors, ...(await closeAll(mix))]);
  }
}

/**
 * `mixLazy` for sources that may be async. It always keeps the pattern's order, so a slow source
 * makes the whole mix wait. There is no default limit, and `fill` defaults to "skip".
 *
 * It cannot continue in a later request: for paging, see `mixPages`. To get items as they arrive,
 * see `AsyncMux`.
 *
 * @example
 * for await (const row of mixAsync([7, posts], [1, ads], { until: posts })) show(row);
 */
export function mixAsync<T>(
  ...args: AsyncEntry<T>[] | [...entries: AsyncEntry<T>[], options: StreamOptions<T> | undefined]
): AsyncGenerator<T, void, undefined>;
export function mixAsync<Entries extends readonly AsyncEntry<unknown>[]>(
  ...entries: Entries
): AsyncGenerator<Yielded<Entries[number][1]>, void, undefined>;
export function mixAsync<Entries extends readonly AsyncEntry<unknown>[]>(
  ...args: [...entries: Entries, options: StreamOptions<Yielded<Entries[number][1]>> | undefined]
): AsyncGenerator<Yielded<Entries[number][1]>, void, undefined>;
export function mixAsync(...args: unknown[]): AsyncGenerator<unknown, void, undefined> {
  const mix = readStreamMix<AsyncReader>(args, canRead, "an iterable or async iterable");
  const schedule = new Schedule(mix);
  mix.tracks.forEach(openEarly);
  return leavable(emit(mix, schedule), async () => {
    schedule.isOver = true;
    // The caller may be a source, which cannot be closed until its own `next` has returned.
    await undefined;
    throwFirst(await closeAll(mix));
  });
}
