import type { FillStrategy } from "./core/types.js";

/** Our record of one distinct source. */
export interface Track {
  items: readonly unknown[];
  /** The index of the next item to emit. */
  index: number;
  /** How many items it emits in a round, over all the entries that name it. */
  share: number;
}

export interface Turn {
  count: number;
  track: Track;
}

/**
 * Fills `result` under "repeat". Every round has the same shape, so each place of the round is
 * written for all rounds in one tight pass, which is faster than going turn by turn.
 */
export const emitRepeating = (result: unknown[], turns: Turn[], roundLength: number): void => {
  let place = 0;
  for (const { count, track } of turns) {
    for (let taken = 0; taken < count && place < result.length; taken++) {
      let index = track.index++;
      for (let position = place++; position < result.length; position += roundLength) {
        if (index >= track.items.length) index %= track.items.length;
        result[position] = track.items[index];
        index += track.share;
      }
    }
  }
};

/** Fills `result` under "skip", or under "stop", which may cut it short. */
export const emitOnce = (result: unknown[], turns: Turn[], fill: FillStrategy): void => {
  let position = 0;
  while (position < result.length && turns.length) {
    let anySpent = false;
    for (const { count, track } of turns) {
      for (let taken = 0; taken < count && position < result.length; taken++) {
        if (track.index >= track.items.length) {
          if (fill === "stop") result.length = position;
          anySpent = true;
          break;
        }
        result[position++] = track.items[track.index++];
      }
    }
    if (anySpent) turns = turns.filter(({ track }) => track.index < track.items.length);
  }
};
