import type { FillStrategy } from "array-mixer";

/** Everything that makes a mix. Fields hold text as it was typed, right or wrong. */
export interface State {
  sources: { name: string; items: string }[];
  /** `source` is a place in `sources`. */
  entries: { count: string; source: number }[];
  /** Blank for the default. */
  limit: string;
  fill: FillStrategy;
  /** `null` for no shuffle. */
  seed: string | null;
}

/** Gives each name a form that none before it has, by numbering the later ones. */
export function distinct(names: string[], separator: string, reserved: string[] = []): string[] {
  const taken = new Set(reserved);
  return names.map((name) => {
    let candidate = name;
    for (let number = 2; taken.has(candidate); number++) candidate = name + separator + number;
    taken.add(candidate);
    return candidate;
  });
}

/** What each source is called on screen: never blank, and never the same as another. */
export const labelsOf = ({ sources }: State): string[] =>
  distinct(
    sources.map(({ name }) => name.trim() || "unnamed"),
    " ",
  );

/** Changes the list of sources. Entries follow their source, and go if it goes. */
export function setSources(state: State, sources: State["sources"]): void {
  state.entries = state.entries
    .map(({ count, source }) => ({ count, source: sources.indexOf(state.sources[source]) }))
    .filter(({ source }) => source >= 0);
  state.sources = sources;
}
