// A source's cursor is kept as JSON, or as "" at its start. As text, no source can change it.
import { refuse } from "../../core/refuse.js";

const RULE = "a value that JSON keeps as it is";

/** By name, since an object may come from another realm. */
const kindOf = (object: unknown): string =>
  Object.getPrototypeOf(Object(object))?.constructor?.name ?? "Object";

/**
 * The first part of `value` that is not as in `parsed`, which came from `JSON.parse`. A member that
 * is `undefined` is the same as none.
 */
function findChange(
  value: unknown,
  parsed: unknown,
  path: string,
): [path: string, part: unknown] | undefined {
  if (Object.is(value, parsed)) return;
  const areObjects = Object(value) === value && Object(parsed) === parsed;
  if (!areObjects || kindOf(value) !== kindOf(parsed)) return [path, value];
  const [ours, theirs] = [value, parsed] as Record<string, unknown>[];
  for (const name of Object.keys({ ...ours, ...theirs })) {
    const change = findChange(ours[name], theirs[name], `${path}.${name}`);
    if (change) return change;
  }
}

export const fromJson = (json: string): unknown => (json ? JSON.parse(json) : undefined);

export const isSame = (cursor: unknown, json: string): boolean =>
  !findChange(cursor, fromJson(json), "");

/** JSON has no BigInt. As text, one can be hashed, and is found by `findChange`. */
export const stringify = (value: unknown): string =>
  JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}` : part));

/** An object's class is named too, since in a log a `Date` or an `ObjectId` looks like text. */
function refuseChange(path: string, part: unknown): never {
  const kind = typeof part === "object" && !Array.isArray(part) && kindOf(part);
  if (!kind || kind === "Object") refuse(path, RULE, part);
  throw TypeError(`${path} must be ${RULE}, got object (${kind})`);
}

/** `name` is what an error calls the cursor. */
export function toJson(name: string, cursor: unknown): string {
  let json = "";
  try {
    json = stringify(cursor);
  } catch {
    // It has a cycle, and is refused below.
  }
  const change = findChange(cursor, fromJson(json), name);
  return change ? refuseChange(...change) : json;
}
