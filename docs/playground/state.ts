import type { FillStrategy } from "array-mixer";

/** Everything that makes a mix. Fields hold text as it was typed, right or wrong. */
export interface State {
  sources: { name: string; items: string; repeats: boolean }[];
  /** An even spread takes every source, and of the fields below only `seed` and `jitter`. */
  isEven: boolean;
  /** `source` is a place in `sources`. */
  entries: { count: string; source: number }[];
  /** Blank for the default. */
  limit: string;
  fill: FillStrategy;
  /** A place in `sources`, or `null`. */
  until: number | null;
  /** `null` for no shuffle. */
  seed: string | null;
  /** The seed of an even spread's jitter, or `null` for none. */
  jitter: string | null;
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

/** Whether an entry names the source at this place. */
export const isNamed = ({ entries }: State, source: number): boolean =>
  entries.some((entry) => entry.source === source);

/** Changes the list of sources. Entries and `until` follow their source, and go if it goes. */
export function setSources(state: State, sources: State["sources"]): void {
  state.entries = state.entries
    .map(({ count, source }) => ({ count, source: sources.indexOf(state.sources[source]) }))
    .filter(({ source }) => source >= 0);
  const until = state.until === null ? -1 : sources.indexOf(state.sources[state.until]);
  state.until = until < 0 ? null : until;
  state.sources = sources;
}
