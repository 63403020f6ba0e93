// Links hold text as it was typed, so how it is read here is part of their format.
import { splitItems } from "./split.js";

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export const parseItems = (text: string): string[] => splitItems(text).items;

/** Text that is no number stays text, so that the library's error quotes it as it was typed. */
export const parseNumber = (text: string): number =>
  DECIMAL.test(text) ? Number(text) : (text as unknown as number);

export const parseLimit = (text: string): number | undefined =>
  text.trim() ? parseNumber(text) : undefined;
