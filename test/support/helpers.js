import { expect } from "vitest";

/** `words("a b")` is `["a", "b"]`. */
export const words = (text) => text.split(" ");

/** `named("P", 2)` is `["P1", "P2"]`. */
export const named = (prefix, length) =>
  Array.from({ length }, (_, index) => `${prefix}${index + 1}`);

/** Matches an error of exactly this class with exactly this message. */
export const errorOf = (Kind, message) => expect.objectContaining({ name: Kind.name, message });

/** A repeatable stand-in for Math.random: the Park–Miller generator. */
export function lehmer(seed) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
