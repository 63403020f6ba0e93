import type { Answer } from "./answer.js";

/** Stands for a row that is still to be fetched. */
export const MISSING = {};

/** Follows the last row of a lap. */
export const END = {};

/** One source's answers laid end to end, so that a single index says how far a page has read. */
export class Rows {
  /** Whether the last answer ended a lap. */
  isEnded = false;
  private readonly rows: unknown[] = [];
  private readonly laid: [answer: Answer, start: number][] = [];

  /** `next` is the cursor to ask with next: after an `END`, that of a new lap. */
  constructor(public next: string) {}

  get length(): number {
    return this.rows.length;
  }

  /** How many rows the first answer has. */
  get firstLength(): number {
    return this.laid[0][0].rows.length;
  }

  add(answer: Answer): void {
    this.laid.push([answer, this.length]);
    for (const row of answer.rows) this.rows.push(row);
    this.isEnded = answer.next === undefined;
    if (this.isEnded) this.rows.push(END);
    this.next = answer.next ?? "";
  }

  /** Adds rows at the end of the first answer. */
  extendFirst(late: unknown[]): void {
    const [first, ...others] = this.laid.splice(0).map(([answer]) => answer);
    this.rows.length = 0;
    for (const answer of [{ ...first, rows: [...first.rows, ...late] }, ...others]) {
      this.add(answer);
    }
  }

  at(index: number): unknown {
    return index < this.length ? this.rows[index] : MISSING;
  }

  /** The rows up to the first `END`. */
  firstLap(): unknown[] {
    const end = this.rows.indexOf(END);
    return this.rows.slice(0, end < 0 ? undefined : end);
  }

  /** The answer that has the row at `index`, and the index of its own first row. */
  answerAt(index: number): [answer: Answer, start: number] {
    return this.laid[this.laid.length - 1 - this.answersAfter(index)];
  }

  answersAfter(index: number): number {
    return this.laid.filter(([, start]) => start > index).length;
  }
}
