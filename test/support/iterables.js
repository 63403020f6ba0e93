/**
 * An iterable over `items` that counts what is done to it. It throws `failure` in place of item
 * `failAt`, and `closeError` when it is closed.
 */
export function watched(items, { async = false, failAt, failure, closeError } = {}) {
  const answer = (method) => (async ? async () => method() : method);
  const source = {
    pulled: 0,
    /** One record for each iterator that was opened. */
    iterators: [],
    [async ? Symbol.asyncIterator : Symbol.iterator]() {
      const record = { isFinished: false, closed: 0 };
      source.iterators.push(record);
      let index = 0;
      return {
        next: answer(() => {
          if (record.isFinished || record.closed) throw new Error("Read after its end.");
          record.isFinished = index === failAt || index === items.length;
          if (index === failAt) throw failure;
          if (record.isFinished) return { done: true };
          source.pulled++;
          return { value: items[index++] };
        }),
        return: answer(() => {
          record.closed++;
          if (closeError) throw closeError;
          return { done: true };
        }),
      };
    },
  };
  return source;
}

/** Whether each unfinished iterator of a watched source was closed once, and no other at all. */
export const isTidy = ({ iterators }) =>
  iterators.every(({ isFinished, closed }) => closed === (isFinished ? 0 : 1));

/** Reads up to `count` items, and leaves by `break`. */
export function take(count, items) {
  const taken = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

export async function collect(items, count = Infinity) {
  const taken = [];
  for await (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

export function* naturals() {
  for (let number = 0; ; number++) yield number;
}
