// Version 1 links split their items by another rule, and have no `until`, `repeat` or even spread.
import { textFor } from "./parse.js";
import { splitWords } from "./split.js";
import type { State } from "./state.js";

export interface Version1 extends Pick<State, "entries" | "limit" | "fill" | "seed"> {
  sources: { name: string; items: string }[];
}

/** Text that gives today the items that `typed` gave in version 1: itself, wherever it can. */
function retype(typed: string): string {
  const items = splitWords(typed);
  return textFor(items, [typed, items.join(" ")]);
}

export const migrate = (old: Version1): State => ({
  ...old,
  sources: old.sources.map(({ name, items }) => ({ name, items: retype(items), repeats: false })),
  isEven: false,
  until: null,
  jitter: null,
});
