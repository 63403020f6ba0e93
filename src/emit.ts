import type { FillStrategy } from "./types.js";

export interface Source {
  items: readonly unknown[];
  /** The index of the next item to emit. */
  cursor: number;
  /** How many items it emits in a round, over all the entries that name it. */
  share: number;
}

export interface Turn {
  count: number;
  source: Source;
}

/**
 * Fills `result` under "repeat". Every round has the same shape, so each place of the round is
 * written for all rounds in one tight pass, which is faster than going turn by turn.
 */
export const emitRepeating = (result: unknown[], turns: Turn[], roundLength: number): void => {
  let place = 0;
  for (const { count, source } of turns) {
    for (let taken = 0; taken < count && place < result.length; taken++) {
      let index = source.cursor++;
      for (let position = place++; position < result.length; position += roundLength) {
        if (index >= source.items.length) index %= source.items.length;
        result[position] = source.items[index];
        index += source.share;
      }
    }
  }
};

/** Fills `result` under "skip", or under "stop", which may cut it short. */
export const emitOnce = (result: unknown[], turns: Turn[], fill: FillStrategy): void => {
  let position = 0;
  while (position < result.length && turns.length) {
    let anySpent = false;
    for (const { count, source } of turns) {
      for (let taken = 0; taken < count && position < result.length; taken++) {
        if (source.cursor >= source.items.length) {
          if (fill === "stop") result.length = position;
          anySpent = true;
          break;
        }
        result[position++] = source.items[source.cursor++];
      }
    }
    if (anySpent) turns = turns.filter(({ source }) => source.cursor < source.items.length);
  }
};
