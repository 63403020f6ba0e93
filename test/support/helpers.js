import { expect } from "vitest";

/** `words("a b")` is `["a", "b"]`. */
export const words = (text) => text.split(" ");

/** `named("P", 2)` is `["P1", "P2"]`. */
export const named = (prefix, length) =>
  Array.from({ length }, (_, index) => `${prefix}${index + 1}`);

/** Matches an error of exactly this class with exactly this message. */
export const errorOf = (Kind, message) => expect.objectContaining({ name: Kind.name, message });

/** The arguments of the same mix over other sources. `replace` gets each distinct source once. */
export function withSources(entries, options, replace) {
  const distinct = [...new Set(entries.map(([, source]) => source))];
  const sources = new Map(distinct.map((source, which) => [source, replace(source, which)]));
  const args = [
    ...entries.map(([count, source]) => [count, sources.get(source)]),
    {
      ...options,
      until: sources.get(options.until),
      repeat: options.repeat?.map((source) => sources.get(source)),
    },
  ];
  return { sources, args };
}

/** `Promise.withResolvers`, which Node 20 lacks. */
export function withResolvers() {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}
