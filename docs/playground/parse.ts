// Links hold text as it was typed, so how it is read here is part of their format.

const SEPARATORS = /[\s,，、]+/;
const EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u;
const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;
const graphemes = new Intl.Segmenter("en");

/** Splits at commas and white space, and between the emoji of a run that has nothing else. */
export const parseItems = (text: string): string[] =>
  text.split(SEPARATORS).flatMap((word) => {
    if (!EMOJI.test(word)) return word ? [word] : [];
    const parts = Array.from(graphemes.segment(word), ({ segment }) => segment);
    return parts.every((part) => EMOJI.test(part)) ? parts : [word];
  });

/** Text that is no number stays text, so that the library's error quotes it as it was typed. */
export const parseNumber = (text: string): number =>
  DECIMAL.test(text) ? Number(text) : (text as unknown as number);

export const parseLimit = (text: string): number | undefined =>
  text.trim() ? parseNumber(text) : undefined;
