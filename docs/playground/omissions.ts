// Why items are left out, and whether the user asked for that.
import type { Feed } from "array-mixer/feed";
import { counted, listed } from "./dom.js";
import { feedOf, leftOutOf, type Card, type Mix } from "./mix.js";
import { parseLimit, parseNumber } from "./parse.js";
import { isNamed, labelsOf, type State } from "./state.js";

/** Items that are left out for one reason. */
export interface Omission {
  cards: Card[];
  reason: string;
  /** Whether that reason is the user's own Limit, Until or "stop". */
  isIntended: boolean;
}

/** The mix as it would go on with no limit, not even the default one. */
function unlimitedFeedOf(state: State, sources: Card[][]): Feed<Card> {
  // A longer turn only adds repeats, which could put other items past the greatest limit.
  const entries = state.entries.map(({ count, source }) => ({
    count: `${Math.min(parseNumber(count), sources[source].length + 1)}`,
    source,
  }));
  return feedOf({ ...state, entries, limit: `${Number.MAX_SAFE_INTEGER}` }, sources);
}

/** For a mix that Until or "stop" ends after `length` items, if it has no limit. */
function reasonForEnd(state: State, sources: Card[][], length: number): string {
  // Where "stop" ends a mix, "repeat" goes on with the source that has run out.
  const fill = state.fill === "stop" ? "repeat" : state.fill;
  const next = unlimitedFeedOf({ ...state, fill }, sources).at(length);
  const label = labelsOf(state).find((_, source) => source === (next?.source ?? state.until));
  return next
    ? `Fill “stop” leaves these out: they would come after “${label}” runs out.`
    : `Until leaves these out: they would come after the end of “${label}”.`;
}

function unnamedOf(state: State, { leftOut }: Mix): Omission {
  const cards = leftOut.filter(({ source }) => !isNamed(state, source));
  const labels = labelsOf(state);
  const names = new Set(cards.map(({ source }) => `“${labels[source]}”`));
  return { cards, reason: `The pattern never names ${listed(names)}.`, isIntended: false };
}

function namedOf(state: State, { sources, leftOut, length }: Mix): Omission[] {
  const cards = leftOut.filter(({ source }) => isNamed(state, source));
  const unlimited = unlimitedFeedOf(state, sources);
  const pastTheEnd = new Set(leftOutOf(unlimited, sources));
  // A Limit is the reason only if it would be too low even with no repeats.
  if ((parseLimit(state.limit) ?? Infinity) < sources.flat().length - pastTheEnd.size) {
    return [{ cards, reason: `Limit ends the result after ${counted(length)}.`, isIntended: true }];
  }
  return [
    {
      cards: cards.filter((card) => !pastTheEnd.has(card)),
      reason: "Repeats (↻) push these out.",
      isIntended: false,
    },
    {
      cards: cards.filter((card) => pastTheEnd.has(card)),
      reason: reasonForEnd(state, sources, unlimited.length),
      isIntended: true,
    },
  ];
}

/** All that `mix` leaves out, with what the user did not ask for first. */
export function omissionsOf(state: State, mix: Mix): Omission[] {
  // An even spread ends here, and its pattern may have errors.
  if (!mix.leftOut.length) return [];
  return [unnamedOf(state, mix), ...namedOf(state, mix)].filter(({ cards }) => cards.length);
}
