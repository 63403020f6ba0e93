import { refuse } from "./refuse.js";

export const hasMethod = (value: unknown, name: PropertyKey): boolean =>
  typeof Object(value)[name] === "function";

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  hasMethod(value, Symbol.iterator);

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  hasMethod(value, Symbol.asyncIterator);

/** Whether `value` holds or promises items. Taken for options, they would vanish in silence. */
export const looksLikeSource = (value: unknown): boolean =>
  isIterable(value) ||
  isAsyncIterable(value) ||
  ["getReader", "slice", "then"].some((name) => hasMethod(value, name));

export function checkIterable(name: string, value: unknown): void {
  if (!isIterable(value)) refuse(name, "a sync iterable", value);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") refuse(name, "a function", value);
}

export function checkCallback(name: string, value: unknown): void {
  if (value !== undefined) checkFunction(name, value);
}

/** Returns the options. */
export function checkObject<Options>(options: Options): Options {
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    refuse("options", "an object", options);
  }
  if (looksLikeSource(options)) refuse("options", "an object of options, not a source", options);
  return options;
}
