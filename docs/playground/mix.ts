import type { arrayMixer, MixEntry, MixerOptions } from "array-mixer";
import { mixFeed, seeded, type Feed } from "array-mixer/feed";
import { MAX_ITEMS } from "../../src/core/arguments.js";
import { parseItems, parseLimit, parseNumber } from "./parse.js";
import type { State } from "./state.js";

/** The most cards that one list draws. */
export const MAX_CARDS = 500;

export interface Card {
  text: string;
  /** A place in the list of sources. */
  source: number;
  index: number;
  repeated?: boolean;
}

export interface Mix {
  sources: Card[][];
  /** The start of the result: `MAX_CARDS` at most. */
  cards: Card[];
  length: number;
  leftOut: Card[];
}

/** The library's message for each field that it refuses. */
export interface Errors {
  counts: (string | undefined)[];
  limit: string | undefined;
}

export const toCards = (items: string[], source: number): Card[] =>
  items.map((text, index) => ({ text, source, index }));

function messageOf(call: () => unknown): string | undefined {
  try {
    call();
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** The library stops at the first fault, so each field is put to it in a call of its own. */
export function findErrors(mixer: typeof arrayMixer, state: State): Errors {
  const counts = state.entries.map(({ count }, index) => {
    const before = Array<MixEntry<never>>(index).fill([1, []]);
    return messageOf(() => mixer(...before, [parseNumber(count), []]));
  });
  // Only a limit past the ceiling needs an item to be refused, and then nothing is built.
  const limit = parseLimit(state.limit);
  const items = Number(limit) > MAX_ITEMS ? [0] : [];
  return { counts, limit: messageOf(() => mixer([1, items], { limit, fill: state.fill })) };
}

/** `start` is the part of `feed` that is drawn. The feed knows the rest without building it. */
export const toMix = (sources: Card[][], feed: Feed<Card>, start: Card[]): Mix => ({
  sources,
  cards: start.map((card, position) => ({ ...card, repeated: start.indexOf(card) < position })),
  length: feed.length,
  leftOut: sources
    .flat()
    .filter(({ source, index }) => feed.positionOf(sources[source], index) < 0),
});

/** Mixes a state that has no errors. */
export function mix(mixer: typeof arrayMixer, state: State): Mix {
  const sources = state.sources.map(({ items }, source) => toCards(parseItems(items), source));
  const entries = state.entries.map(({ count, source }): MixEntry<Card> => [
    parseNumber(count),
    sources[source],
  ]);
  const optionsWith = (limit: number | undefined): MixerOptions => ({
    limit,
    fill: state.fill,
    shuffle: state.seed !== null && seeded(state.seed),
  });

  const feed = mixFeed(...entries, optionsWith(parseLimit(state.limit)));
  return toMix(sources, feed, mixer(...entries, optionsWith(Math.min(feed.length, MAX_CARDS))));
}
