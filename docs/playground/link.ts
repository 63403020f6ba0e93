// People keep links, so every version must always open. Each holds UTF-8 JSON in base64url:
//
//   #v1.JSON            [[[name, items], ...], [[count, source], ...], limit, fill, seed]
//   #v2.JSON.checksum   the same, and then until, [source that repeats, ...], isEven,
//                       and the seed of the jitter if there is one
import { hash as checksumOf } from "../../src/feed/pages/hash.js";
import { migrate, type Version1 } from "./migrate.js";
import type { State } from "./state.js";

function encode(value: unknown): string {
  const utf8 = new TextEncoder().encode(JSON.stringify(value));
  const binary = Array.from(utf8, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function decode(encoded: string): unknown {
  const binary = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
}

const version2 = (encoded: string): string => `#v2.${encoded}.${checksumOf(encoded)}`;

export function toHash(state: State): string {
  const { sources, entries, limit, fill, seed, until, isEven, jitter } = state;
  return version2(
    encode([
      sources.map(({ name, items }) => [name, items]),
      entries.map(({ count, source }) => [count, source]),
      limit,
      fill,
      seed,
      until,
      [...sources.keys()].filter((source) => sources[source].repeats),
      isEven,
      ...(jitter === null ? [] : [jitter]),
    ]),
  );
}

function damaged(): never {
  throw new SyntaxError("The link is damaged.");
}

const text = (value: unknown): string => (typeof value === "string" ? value : damaged());
const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : damaged());
const placeIn = (sources: unknown[], value: unknown): number =>
  typeof value === "number" && value in sources ? value : damaged();

/** The fields that every version has, as they were typed. */
export function readFields(encoded: string): [fields: Version1, later: unknown[]] {
  const [sourceRows, entryRows, limit, fill, seed, ...later] = list(decode(encoded));
  const sources = list(sourceRows)
    .map(list)
    .map(([name, items]) => ({ name: text(name), items: text(items) }));
  const entries = list(entryRows)
    .map(list)
    .map(([count, source]) => ({ count: text(count), source: placeIn(sources, source) }));
  const fields: Version1 = {
    sources,
    entries,
    limit: text(limit),
    fill: fill === "repeat" || fill === "skip" || fill === "stop" ? fill : damaged(),
    seed: seed === null ? null : text(seed),
  };
  return [fields, later];
}

function readVersion2(hash: string): State {
  const [, encoded = ""] = hash.split(".");
  if (hash !== version2(encoded)) damaged();
  const [fields, [until, repeat, isEven, jitter]] = readFields(encoded);
  const repeating = list(repeat).map((source) => placeIn(fields.sources, source));
  return {
    ...fields,
    sources: fields.sources.map((source, place) => ({
      ...source,
      repeats: repeating.includes(place),
    })),
    until: until === null ? null : placeIn(fields.sources, until),
    isEven: typeof isEven === "boolean" ? isEven : damaged(),
    jitter: jitter === undefined ? null : text(jitter),
  };
}

/** Returns `undefined` for a damaged link. */
export function fromHash(hash: string): State | undefined {
  try {
    return hash.startsWith("#v1.") ? migrate(readFields(hash.slice(4))[0]) : readVersion2(hash);
  } catch {
    return undefined;
  }
}
