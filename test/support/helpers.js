import { expect } from "vitest";

/** `words("a b")` is `["a", "b"]`. */
export const words = (text) => text.split(" ");

/** `named("P", 2)` is `["P1", "P2"]`. */
export const named = (prefix, length) =>
  Array.from({ length }, (_, index) => `${prefix}${index + 1}`);

/** Matches an error of exactly this class with exactly this message. */
export const errorOf = (Kind, message) => expect.objectContaining({ name: Kind.name, message });
