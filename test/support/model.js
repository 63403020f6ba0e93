/**
 * The rules, one item at a time, with no thought for speed. Returns `{ source, index, lap }` for
 * each position of the result.
 */
export function modelPlaces(entries, options = {}) {
  const { fill = "repeat", shuffle, until, repeat = [], key } = options;
  const turns = entries.filter(([, source]) => source.length > 0);
  const sources = [...new Set(turns.map(([, source]) => source))];
  const orders = new Map(sources.map((source) => [source, orderOf(source, shuffle)]));
  const given = new Map(sources.map((source) => [source, 0]));
  const limit = options.limit ?? (until ? Infinity : sources.flat().length);
  const shown = [];

  const repeats = (source) => source !== until && (fill === "repeat" || repeat.includes(source));
  const keyAt = (source, index) => (repeats(source) ? undefined : key?.(source[index]));
  /** Passes over duplicates too. One stays a duplicate, so it does not matter when. */
  const isSpent = (source) => {
    if (repeats(source)) return false;
    const next = () => given.get(source);
    while (next() < source.length && shown.includes(keyAt(source, next()))) {
      given.set(source, next() + 1);
    }
    return next() >= source.length;
  };

  const places = [];
  if (sources.length === 0 || until?.length === 0) return places;
  while (!sources.every(isSpent)) {
    for (const [count, source] of turns) {
      for (let taken = 0; taken < count; taken++) {
        if (places.length >= limit) return places;
        if (isSpent(source) && fill === "stop") return places;
        if (isSpent(source)) break;
        const before = given.get(source);
        const index = orders.get(source)[before % source.length];
        places.push({ source, index, lap: Math.floor(before / source.length) });
        given.set(source, before + 1);
        if ((keyAt(source, index) ?? null) !== null) shown.push(keyAt(source, index));
        if (until && isSpent(until)) return places;
      }
    }
  }
  return places;
}

export const model = (entries, options) =>
  modelPlaces(entries, options).map(({ source, index }) => source[index]);

function orderOf(source, random) {
  const order = [...source.keys()];
  for (let index = order.length - 1; random && index > 0; index--) {
    const other = Math.floor(random() * (index + 1));
    [order[index], order[other]] = [order[other], order[index]];
  }
  return order;
}
