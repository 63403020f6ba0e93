// Tidies text as it is pasted. Links hold the result, so unlike split.ts, this is free to change.
import { readCodeArray } from "./code-array.js";
import { readCsv } from "./csv.js";
import { textFor } from "./parse.js";
import { splitItems } from "./split.js";

/** Items, in the rows that they are shown in. */
type Rows = string[][];

/** Chromium takes most of a minute to insert 3,000 lines, so a longer list goes on one line. */
const MAX_LINES = 200;

const FENCE = /^(`{3,}|~{3,})[^\n`]*\n(?<code>[^]*?)\n?[ \t]*\1$/;

const MARKERS = [
  /[•◦▪▫‣⁃·●○■□➢\uf0a7\uf0b7]\s*/, // The last two are Word's.
  /[-*+–—]\s+(\[[ xX]\]\s+)?/,
  /(\d+(\.\d+)*[.)]|\(\d+\))\s+/,
  /\(?[a-z]\)\s+/,
  // Only before a tab, or they would take the initial off "J. Smith".
  /([a-zA-Z]\.|[ivxIVX]+\.|o)\t/,
];
const MARKER = new RegExp(`^(${MARKERS.map(({ source }) => source).join("|")})`);

/** A marker comes off only when every line has one. */
function readList(text: string): Rows | undefined {
  const lines = text.split("\n").filter((line) => line.trim());
  // The space lets a last line that is only a marker count.
  const marked = lines.map((line) => `${line.trimStart()} `);
  if (!marked.every((line) => MARKER.test(line))) return undefined;
  return marked.map((line) => line.replace(MARKER, "").split("\t"));
}

/** A spreadsheet ends even one cell with a line end. */
const readCell = (text: string): Rows | undefined =>
  /^[^\n"]+\n$/.test(text) && splitItems(text).how === "split at spaces" ? [[text]] : undefined;

const asColumn = (items: string[]): Rows => items.map((item) => [item]);

function readRows(text: string): Rows | undefined {
  const items = readCodeArray(text);
  return items ? asColumn(items) : (readList(text) ?? readCsv(text) ?? readCell(text));
}

const quote = (item: string): string => `"${item.replaceAll('"', '""')}"`;

/** The plainest text that the field splits into just these items. `pasted` itself, if it does. */
function write(rows: Rows, pasted: string): string {
  const trimmed = rows.map((row) => row.map((item) => item.trim()).filter(Boolean));
  const lineEnd = rows.length > MAX_LINES ? "\t" : "\n";
  const join = (cells: Rows): string => cells.map((row) => row.join("\t")).join(lineEnd);
  // It ends as the paste did, so that the next paste starts on a line of its own.
  const end = /[\r\n]$/.test(pasted) ? "\n" : "";
  const texts = [pasted, join(trimmed) + end, join(trimmed.map((row) => row.map(quote))) + end];
  return textFor(trimmed.flat(), texts);
}

/** Rewrites a list, an array from code, a cell or CSV so that it splits into the items meant. */
export function tidy(pasted: string): string {
  const whole = pasted.replace(/\r\n?/g, "\n");
  const text = FENCE.exec(whole.trim())?.groups?.code ?? whole;
  const { items, how } = splitItems(text);
  const rows = how === "read as a JSON array" ? undefined : readRows(text);
  const wasFenced = text !== whole;
  return rows || wasFenced ? write(rows ?? asColumn(items), pasted) : pasted;
}
