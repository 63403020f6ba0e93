import type { arrayMixer, MixEntry, MixerOptions } from "array-mixer";
import { mixEvenly, mixFeed, seeded, type Feed } from "array-mixer/feed";
import { callFor } from "./call.js";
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

export const sourcesOf = (state: State): Card[][] =>
  state.sources.map(({ items }, source) =>
    parseItems(items).map((text, index) => ({ text, source, index })),
  );

const entriesOf = (state: State, sources: Card[][]): MixEntry<Card>[] =>
  state.entries.map(({ count, source }) => [parseNumber(count), sources[source]]);

const shuffleOf = ({ seed }: State): MixerOptions["shuffle"] => seed !== null && seeded(seed);

/** The pattern of a state that has no errors. A feed knows all of it without building it. */
export function feedOf(state: State, sources: Card[][]): Feed<Card> {
  const { until, repeat } = callFor(state);
  return mixFeed(...entriesOf(state, sources), {
    limit: parseLimit(state.limit),
    fill: state.fill,
    shuffle: shuffleOf(state),
    until: until === undefined ? undefined : sources[until],
    repeat: repeat.map((source) => sources[source]),
  });
}

export const leftOutOf = (feed: Feed<Card>, sources: Card[][]): Card[] =>
  sources.flat().filter(({ source, index }) => feed.positionOf(sources[source], index) < 0);

/** Mixes a state that has no errors, by the function that its code calls. */
export function mix(mixer: typeof arrayMixer, state: State): Mix {
  const sources = sourcesOf(state);
  const { name, jitter } = callFor(state);
  if (name === "mixEvenly") {
    const all = mixEvenly(sources, {
      shuffle: shuffleOf(state),
      jitter: jitter !== undefined && seeded(jitter),
    });
    return { sources, cards: all.slice(0, MAX_CARDS), length: all.length, leftOut: [] };
  }

  const feed = feedOf(state, sources);
  const limit = Math.min(feed.length, MAX_CARDS);
  const start =
    name === "mixFeed"
      ? feed.slice(0, limit)
      : mixer(...entriesOf(state, sources), { limit, fill: state.fill, shuffle: shuffleOf(state) });
  return {
    sources,
    cards: start.map((card, position) => ({ ...card, repeated: start.indexOf(card) < position })),
    length: feed.length,
    leftOut: leftOutOf(feed, sources),
  };
}
