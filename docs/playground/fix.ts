// What the button beside "Left out" does: the least change after which nothing is, and
// the longest source does not repeat.
import { MAX_ITEMS } from "../../src/core/arguments.js";
import { callFor } from "./call.js";
import { listed } from "./dom.js";
import { feedOf, leftOutOf, sourcesOf, type Card } from "./mix.js";
import { isNamed, labelsOf, type State } from "./state.js";

export interface Fix {
  state: State;
  /** One sentence on what it changes. */
  text: string;
}

/** The source whose items take longest to come, or `null` if that is past the ceiling. */
function lastToFinish(state: State, sources: Card[][]): number | null {
  const feed = feedOf({ ...state, limit: `${MAX_ITEMS}`, until: null, seed: null }, sources);
  if (leftOutOf(feed, sources).length) return null;
  const ends = sources.map((cards) => feed.positionOf(cards, cards.length - 1));
  return ends.indexOf(Math.max(...ends));
}

function repeatsLongest(state: State, sources: Card[][]): boolean {
  const { until, repeat } = callFor(state);
  const most = Math.max(...sources.map(({ length }) => length));
  const limit = `${feedOf(state, sources).length}`;
  return sources.some((cards, source) => {
    const canRepeat = source !== until && (state.fill === "repeat" || repeat.includes(source));
    if (!canRepeat || cards.length < most) return false;
    // It repeats if one more item of it would be shown.
    const longer = sources.map((each) => (each === cards ? [...cards, cards[0]] : each));
    return feedOf({ ...state, limit, seed: null }, longer).positionOf(longer[source], most) >= 0;
  });
}

function fixed(state: State): State {
  const sources = sourcesOf(state);
  const isGood = (candidate: State): boolean =>
    !leftOutOf(feedOf(candidate, sources), sources).length && !repeatsLongest(candidate, sources);
  const unnamed = [...sources.keys()].filter(
    (source) => sources[source].length && !isNamed(state, source),
  );
  const named = {
    ...state,
    entries: [...state.entries, ...unnamed.map((source) => ({ count: "1", source }))],
  };
  const unlimited = { ...named, limit: "" };
  const unstopped: State = {
    ...unlimited,
    fill: state.fill === "stop" ? "skip" : state.fill,
    until: null,
  };
  const once = state.sources.map((source) => ({ ...source, repeats: false }));
  const eachOnce: State = { ...unstopped, fill: "skip", sources: once };
  const last = lastToFinish(unstopped, sources);
  if (last === null) return eachOnce;
  // With `until`, a mix can be far longer than its sources, so it is kept only where it fits.
  const tries = [named, unlimited].map((each) => ({
    ...each,
    until: each.until === last ? last : null,
  }));
  return [...tries, unstopped, { ...unstopped, until: last }].find(isGood) ?? eachOnce;
}

/** For a state that has no errors, and leaves items out. */
export function fixOf(before: State): Fix {
  const state = fixed(before);
  const labels = labelsOf(state);
  const added = state.entries
    .slice(before.entries.length)
    .map(({ source }) => `“${labels[source]}”`);
  const { until, repeat } = callFor(before);
  const changes = [
    added.length > 0 && `adds ${listed(added)} to the pattern`,
    state.limit !== before.limit && "clears Limit",
    state.fill !== before.fill && `sets Fill to “${state.fill}”`,
    repeat.some((source) => !state.sources[source].repeats) && "clears Repeat",
    state.until !== (until ?? null) &&
      (state.until === null ? "clears Until" : `sets Until to “${labels[state.until]}”`),
  ].filter((change) => change !== false);
  return { state, text: `“Keep every item” ${listed(changes)}.` };
}
