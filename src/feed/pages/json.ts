// A source's cursor is kept as JSON, or as "" at its start. As text, no source can change it.
import { refuse } from "../../core/refuse.js";

/** Whether `value` is the same as `parsed`, which came from `JSON.parse`. */
export function isSame(value: unknown, parsed: unknown): boolean {
  if (Object(value) !== value || Object(parsed) !== parsed) return Object.is(value, parsed);
  const [ours, theirs] = [value, parsed] as Record<string, unknown>[];
  // By name, since an object may come from another realm.
  const kindOf = (object: object): string =>
    Object.getPrototypeOf(object)?.constructor?.name ?? "Object";
  return (
    kindOf(ours) === kindOf(theirs) &&
    Object.keys(ours).length === Object.keys(theirs).length &&
    Object.keys(theirs).every((name) => isSame(ours[name], theirs[name]))
  );
}

export function toJson(name: string, cursor: unknown): string {
  try {
    const json = JSON.stringify(cursor);
    if (isSame(cursor, JSON.parse(json))) return json;
  } catch {
    // A BigInt, a function or a cycle is refused below.
  }
  refuse(name, "a value that JSON keeps as it is", cursor);
}

export const fromJson = (json: string): unknown => (json ? JSON.parse(json) : undefined);
