// Links hold text as it was typed, so how it is split here is part of their format.

export interface Split {
  items: string[];
  /** How the text was read, such as "split at commas". */
  how: string;
}

const EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u;
const graphemes = new Intl.Segmenter("en");

/** In the order that they are looked for. */
const SEPARATORS: [name: string, pattern: RegExp][] = [
  ["new lines or tabs", /[\n\r\t\u2028\u2029]/g],
  ["semicolons", /[;；]/g],
  ["commas", /[,，、]/g],
  ["spaces", /\s/g],
];

/** CSV's quotes, with a separator or an end on either side. Others, as in `5" disk`, are text. */
const QUOTED = /(?<![^\s,，、;；])"[^"]*(?:""[^"]*)*"(?![^\s,，、;；])/g;
const QUOTED_OR_LAST_COMMA = new RegExp(`(${QUOTED.source})|(?<![,，、])[,，、]+(?=\\s*$)`, "gm");
const ENDS = /^[\s,，、;；]+|(?<![\s,，、;；])[\s,，、;；]+$/g;

const wordsOf = (text: string): string[] => text.split(/[\s,，、]+/).filter(Boolean);

/** The emoji of a word that has nothing else. */
function emojiOf(word: string): string[] | undefined {
  if (!EMOJI.test(word)) return undefined;
  const parts = Array.from(graphemes.segment(word), ({ segment }) => segment);
  return parts.every((part) => EMOJI.test(part)) ? parts : undefined;
}

/** At every comma and white space, and between emoji. Version 1 links split all text so. */
export const splitWords = (text: string): string[] =>
  wordsOf(text).flatMap((word) => emojiOf(word) ?? word);

function splitJson(text: string): string[] | undefined {
  let values: unknown;
  try {
    // An array copied from code often has a comma after its last item.
    values = JSON.parse(text.replace(/,\s*\]$/, "]"));
  } catch {
    return undefined;
  }
  if (!Array.isArray(values)) return undefined;
  // Numbers are taken as they were written, since a long id would be rounded.
  const isFlat = values.every((value) => Object(value) !== value);
  const written = isFlat ? text.match(/"[^"\\]*(?:\\.[^"\\]*)*"|[^\s,[\]]+/g) : null;
  return values.map((value, place) =>
    typeof value === "string" ? value : (written?.[place] ?? JSON.stringify(value)),
  );
}

export const unquote = (item: string): string =>
  /^"[^"]*(?:""[^"]*)*"$/.test(item) ? item.slice(1, -1).replaceAll('""', '"') : item;

function splitAtSeparator(typed: string): Split {
  const text = typed.replace(QUOTED_OR_LAST_COMMA, "$1");
  const outsideQuotes = text.replace(QUOTED, (quoted) => "x".repeat(quoted.length));
  const inner = outsideQuotes.replace(ENDS, "");
  const [name, pattern] = SEPARATORS.find(([, each]) => inner.search(each) >= 0) ?? SEPARATORS[3];

  let start = 0;
  const items = outsideQuotes.split(pattern).map(({ length }) => {
    const item = text.slice(start, start + length);
    start += length + 1;
    return unquote(item.trim());
  });
  return { items, how: `split at ${name}` };
}

function split(text: string): Split {
  const json = splitJson(text);
  if (json) return { items: json, how: "read as a JSON array" };
  if (wordsOf(text).every(emojiOf)) return { items: splitWords(text), how: "one for each emoji" };
  return splitAtSeparator(text);
}

/** Reads a JSON array or a run of emoji, or splits at the first kind of separator that is there. */
export function splitItems(text: string): Split {
  const { items, how } = split(text.trim());
  return { items: items.map((item) => item.trim()).filter(Boolean), how };
}
