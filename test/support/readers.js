import { AsyncMux, mixAsync } from "array-mixer/stream";
import { collect } from "./iterables.js";

export const textOf = (items) =>
  items
    .map((item) => (item instanceof Uint8Array ? Buffer.from(item) : item))
    .map((item) => (item.choices ? item.choices[0].delta.content : item))
    .join("")
    .replaceAll("\n", "");

/** Gives nothing, and takes until `promise` to find that out. */
export async function* emptyAfter(promise) {
  await promise;
  yield* [];
}

/** Each reads `source` only once it has acted, and collects what it throws in `errors`. */
export const readers = {
  mixAsync({ source, acted }, errors) {
    const items = mixAsync([1, emptyAfter(acted)], [1, source], {
      onError: (error) => errors.push(error),
    });
    return { items, leave: () => items.return() };
  },
  async AsyncMux({ source, acted }, errors) {
    const mux = new AsyncMux({ onError: (error) => errors.push(error) });
    mux.in(source);
    await acted;
    return { items: mux.out().generator, leave: () => mux.stop() };
  },
};

export const readOut = async ({ items }) => textOf(await collect(items));
