// Links hold text as it was typed, so how it is read here is part of their format.
import { splitItems } from "./split.js";

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export const parseItems = (text: string): string[] => splitItems(text).items;

/** The first of `texts` that splits into just these items, or else their JSON, which always does. */
export function textFor(items: string[], texts: string[]): string {
  const json = JSON.stringify(items);
  return texts.find((text) => JSON.stringify(parseItems(text)) === json) ?? json;
}

/** Text that is no number stays text, so that the library's error quotes it as it was typed. */
export const parseNumber = (text: string): number =>
  DECIMAL.test(text) ? Number(text) : (text as unknown as number);

export const parseLimit = (text: string): number | undefined =>
  text.trim() ? parseNumber(text) : undefined;
