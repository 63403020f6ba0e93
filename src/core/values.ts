import { refuse } from "./refuse.js";

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof Object(value)[Symbol.iterator] === "function";

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  typeof Object(value)[Symbol.asyncIterator] === "function";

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
  return options;
}
