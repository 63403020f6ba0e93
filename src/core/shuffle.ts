import { refuse } from "./refuse.js";

/** Fisher–Yates. Stored seeds and users' mocks rest on exactly these draws, in this order. */
export const shuffleInPlace = <Items extends unknown[] | Uint32Array>(
  items: Items,
  shuffle: true | (() => number),
): Items => {
  for (let index = items.length - 1; index > 0; index--) {
    const random = shuffle === true ? Math.random() : shuffle();
    if (typeof random !== "number" || !(random >= 0 && random < 1)) {
      refuse("shuffle()", "in [0, 1)", random, RangeError);
    }
    const other = Math.floor(random * (index + 1));
    const item = items[index];
    items[index] = items[other];
    items[other] = item;
  }
  return items;
};
