/** What a draft counted while it read one track. */
export interface Tally {
  /** The index of the next row to read. */
  index: number;
  /** The index of the last row that was emitted, or -1. */
  lastNew: number;
  /** How many of the track's positions on the page have no row yet. */
  need: number;
  /** How many duplicates were passed over. */
  passed: number;
  /** Whether the current lap has had a row. */
  hasGiven: boolean;
}
