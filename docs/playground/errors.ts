import type { arrayMixer, MixEntry } from "array-mixer";
import { MAX_ITEMS } from "../../src/core/arguments.js";
import { callFor } from "./call.js";
import { feedOf, sourcesOf } from "./mix.js";
import { parseLimit, parseNumber } from "./parse.js";
import type { State } from "./state.js";

/** The library's message for each field that it refuses. */
export interface Errors {
  counts: (string | undefined)[];
  limit: string | undefined;
}

function messageOf(call: () => unknown): string | undefined {
  try {
    call();
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** Makes the real call only when its result would pass the ceiling, and then nothing is built. */
function checkLength(mixer: typeof arrayMixer, state: State): void {
  const sources = sourcesOf(state);
  const limit = parseLimit(state.limit);
  if (callFor(state).name === "mixFeed") {
    const feed = feedOf(state, sources);
    if (feed.length > MAX_ITEMS) feed.slice();
  } else if (Number(limit) > MAX_ITEMS) {
    mixer([1, state.entries.flatMap(({ source }) => sources[source])], { limit, fill: state.fill });
  }
}

/** The library stops at the first fault, so each field is put to it in a call of its own. */
export function findErrors(mixer: typeof arrayMixer, state: State): Errors {
  if (state.isEven) return { counts: [], limit: undefined };
  const counts = state.entries.map(({ count }, index) => {
    const before = Array<MixEntry<never>>(index).fill([1, []]);
    return messageOf(() => mixer(...before, [parseNumber(count), []]));
  });
  const limit = messageOf(() => {
    mixer({ limit: parseLimit(state.limit) });
    if (!counts.some(Boolean)) checkLength(mixer, state);
  });
  return { counts, limit };
}

export const hasErrors = ({ counts, limit }: Errors): boolean => [limit, ...counts].some(Boolean);
