import { MAX_ITEMS } from "../../core/arguments.js";
import { refuse } from "../../core/refuse.js";
import type { Order } from "./order.js";
import type { Plan } from "./plan.js";
import { ordinalPosition, ordinals } from "./positions.js";
import type { FeedLayout } from "./types.js";

function isWithin(name: string, place: number, length: number): boolean {
  if (typeof place !== "number") refuse(name, "a number", place);
  return Number.isInteger(place) && place >= 0 && place < length;
}

/** The members that both kinds of feed have. */
export const layoutOf = <Source>(plan: Plan<Source>, order: Order): FeedLayout<Source> => ({
  length: plan.length,

  locate(position) {
    if (!isWithin("position", position, plan.length)) return undefined;
    const [[track, ordinal]] = ordinals(plan, position, position + 1);
    const lap = Math.floor(ordinal / track.length);
    return { source: track.source, index: order.indexAt(track, ordinal), lap };
  },

  positionOf(source, index) {
    const track = plan.mix.tracks.get(source);
    if (!isWithin("index", index, track?.length ?? 0) || !track) return -1;
    const position = ordinalPosition(plan, track, order.ordinalOf(track, index));
    return position < plan.length ? position : -1;
  },
});

/** Reads a position as an array's `at` does: truncated, and from the end when negative. */
export function fromEitherEnd(position: number, length: number): number {
  const whole = Math.trunc(position) || 0;
  return whole < 0 ? whole + length : whole;
}

/** Reads bounds as an array's `slice` does. */
export function pageBounds(length: number, start = 0, end = length): [start: number, end: number] {
  const clamp = (bound: number): number =>
    Math.max(0, Math.min(fromEitherEnd(bound, length), length));
  const from = clamp(start);
  const to = Math.max(from, clamp(end));
  if (to - from > MAX_ITEMS) refuse("slice length", `at most ${MAX_ITEMS}`, to - from, RangeError);
  return [from, to];
}
