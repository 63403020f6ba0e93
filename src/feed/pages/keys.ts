import { refuse } from "../../core/refuse.js";
import { hash } from "./hash.js";
import { MISSING } from "./rows.js";

function hashKey(key: unknown): string | undefined {
  if (key === undefined || key === null) return undefined;
  if (!["string", "number", "bigint"].includes(typeof key)) {
    refuse("key()", "a string, a number or a BigInt", key);
  }
  return hash(`${typeof key} ${key}`);
}

/** `key` as a page uses it: hashed, and asked once for an item however many drafts there are. */
export function hashing(key: (item: unknown) => unknown): (item: unknown) => string | undefined {
  const hashes = new Map<unknown, string | undefined>([[MISSING, undefined]]);
  return (item) => {
    if (!hashes.has(item)) hashes.set(item, hashKey(key(item)));
    return hashes.get(item);
  };
}
