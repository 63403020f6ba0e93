import type { State } from "./state.js";

// People keep links. Version 1 is this prefix and then, in base64url, the UTF-8 JSON of
// `[[[name, items], ...], [[count, source], ...], limit, fill, seed]`. It must always open.
const PREFIX = "#v1.";

export function toHash({ sources, entries, limit, fill, seed }: State): string {
  const json = JSON.stringify([
    sources.map(({ name, items }) => [name, items]),
    entries.map(({ count, source }) => [count, source]),
    limit,
    fill,
    seed,
  ]);
  const bytes = Array.from(new TextEncoder().encode(json), (byte) => String.fromCharCode(byte));
  return (
    PREFIX + btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
  );
}

function damaged(): never {
  throw new SyntaxError("The link is damaged.");
}

const text = (value: unknown): string => (typeof value === "string" ? value : damaged());
const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : damaged());

function toState(json: unknown): State {
  const [sourceRows, entryRows, limit, fill, seed] = list(json);
  const sources = list(sourceRows)
    .map(list)
    .map(([name, items]) => ({ name: text(name), items: text(items) }));
  const entries = list(entryRows)
    .map(list)
    .map(([count, source]) => ({
      count: text(count),
      source: typeof source === "number" && source in sources ? source : damaged(),
    }));
  return {
    sources,
    entries,
    limit: text(limit),
    fill: fill === "repeat" || fill === "skip" || fill === "stop" ? fill : damaged(),
    seed: seed === null ? null : text(seed),
  };
}

/** Returns `undefined` for a damaged link. */
export function fromHash(hash: string): State | undefined {
  if (!hash.startsWith(PREFIX)) return undefined;
  try {
    const binary = atob(hash.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return toState(JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes)));
  } catch {
    return undefined;
  }
}
