// Reads pasted CSV, when it cannot well be anything else.
import { unquote } from "./split.js";

/** The cells of each row as they are written, or `undefined` if a quote is out of place. */
function splitRows(text: string, separator: string): string[][] | undefined {
  const cell = new RegExp(
    `( *"(?:[^"]|"")*" *|(?! *")[^${separator}\\n]*)(${separator}|\\n)`,
    "gy",
  );
  const rows: string[][] = [[]];
  let length = 0;
  for (const [whole, written, end] of `${text}\n`.matchAll(cell)) {
    rows[rows.length - 1].push(written);
    if (end === "\n") rows.push([]);
    length += whole.length;
  }
  return length > text.length ? rows.filter((row) => row.join("").trim()) : undefined;
}

/** As in "Smith, John": a space after each separator, and no quotes. */
const isProse = (row: string[]): boolean =>
  row.every((cell, column) => !cell.trim().startsWith('"') && (!column || cell.startsWith(" ")));

/** As in "1,5" and "1,000". */
const isNumber = (line: string): boolean => /^-?\d+(,\d\d?|(,\d{3})+(\.\d+)?)$/.test(line);

const isTable = (rows: string[][], separator: string): boolean =>
  rows.length > 1 &&
  rows.every((row) => row.length > 1 && row.length === rows[0].length) &&
  !rows.every(isProse) &&
  !rows.every((row) => isNumber(row.join(separator)));

export function readCsv(pasted: string): string[][] | undefined {
  if (pasted.includes("\t")) return undefined;
  const text = pasted.trim().replace(/^sep=.\n/, "");
  // Semicolons first: where they separate cells, commas are in the numbers.
  for (const separator of [";", ","]) {
    const rows = splitRows(text, separator);
    if (rows && isTable(rows, separator)) {
      return rows.map((row) => row.map((cell) => unquote(cell.trim())));
    }
  }
  return undefined;
}
