import type { Answer } from "./answer.js";

/** Stands for a row that is still to be fetched. */
export const MISSING = {};

/** Follows the last row of a lap. */
export const END = {};

/** `start` is the index of its first row. */
export type LaidAnswer = Answer & { start: number };

/** One source's answers laid end to end, so that a single index says how far a page has read. */
export class Rows {
  readonly answers: LaidAnswer[] = [];
  private readonly rows: unknown[] = [];

  /** `next` is the cursor to ask with next: after an `END`, that of a new lap. */
  constructor(
    public next: string,
    /** Whether the last answer ended a lap. */
    public isEnded = false,
  ) {
    if (isEnded) this.rows.push(END);
  }

  get length(): number {
    return this.rows.length;
  }

  add(answer: Answer): void {
    this.answers.push({ ...answer, start: this.length });
    for (const row of answer.rows) this.rows.push(row);
    this.isEnded = answer.next === undefined;
    if (this.isEnded) this.rows.push(END);
    this.next = answer.next ?? "";
  }

  at(index: number): unknown {
    return index < this.length ? this.rows[index] : MISSING;
  }

  /** The rows up to the first `END`. */
  firstLap(): unknown[] {
    const end = this.rows.indexOf(END);
    return this.rows.slice(0, end < 0 ? undefined : end);
  }

  /** The answer that has the row at `index`. */
  answerAt(index: number): LaidAnswer {
    return this.answers[this.answers.length - 1 - this.answersAfter(index)];
  }

  answersAfter(index: number): number {
    return this.answers.filter(({ start }) => start > index).length;
  }
}
