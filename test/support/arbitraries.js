import fc from "fast-check";
import { named } from "./helpers.js";

export const fills = ["repeat", "skip", "stop"];

export const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });

const smallCount = fc.integer({ min: 1, max: 5 });
const anyCount = fc.oneof(
  { weight: 12, arbitrary: smallCount },
  { weight: 1, arbitrary: fc.constantFrom(40, Number.MAX_SAFE_INTEGER, 2 ** 60, Number.MAX_VALUE) },
);

/** Up to six frozen entries over four sources, so that some are shared and some empty. */
export const entries = fc
  .tuple(
    fc.array(fc.nat(12), { minLength: 4, maxLength: 4 }),
    fc.array(fc.tuple(anyCount, fc.nat(3)), { maxLength: 6 }),
  )
  .map(([lengths, pattern]) => {
    const sources = lengths.map((length, which) => Object.freeze(named("abcd"[which], length)));
    return pattern.map(([count, which]) => Object.freeze([count, sources[which]]));
  });

export const options = fc.record({
  limit: maybe(fc.nat(70)),
  fill: maybe(fc.constantFrom(...fills)),
});

export const seed = fc.integer({ min: 1, max: 2 ** 31 - 2 });

export const typed = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'ab1 ,;\n\t"[]、🐶'), maxLength: 20, size: "max" }),
  fc.string({ unit: "binary" }),
  fc.string(),
  fc.constantFrom(
    "class",
    "result",
    "seeded",
    "mixFeed",
    "mixEvenly",
    "a",
    "a2",
    "2 a",
    "</script> <!--",
    "\ud83d",
    "🐶🐱",
  ),
);

/** States of the playground whose counts and limit are valid. */
export const states = fc.record({
  sources: fc.array(fc.record({ name: typed, items: typed, repeats: fc.boolean() }), {
    minLength: 4,
    maxLength: 4,
  }),
  entries: fc.array(fc.record({ count: anyCount.map(String), source: fc.nat(3) })),
  limit: fc.option(fc.nat(70).map(String), { nil: "" }),
  fill: fc.constantFrom(...fills),
  until: fc.option(fc.nat(3), { freq: 2 }),
  seed: fc.option(typed),
  jitter: fc.option(typed, { freq: 2 }),
  isEven: fc.nat(4).map((roll) => roll === 0),
});

/** Entries, and options that may name their sources in `until` and `repeat`. */
export const feeds = fc
  .tuple(entries, options, maybe(fc.nat()), fc.array(fc.nat(), { maxLength: 2 }))
  .map(([entries, options, until, repeat]) => {
    const sourceAt = (which) => entries[which % entries.length]?.[1];
    return [
      entries,
      { ...options, until: sourceAt(until), repeat: repeat.map(sourceAt).filter(Boolean) },
    ];
  })
  // Behind a huge count, `until` alone makes a feed too long for the model to walk.
  .map(([entries, options]) => {
    const isHuge = options.until && entries.some(([count]) => count > 40);
    return [entries, isHuge ? { ...options, limit: options.limit ?? 200 } : options];
  });

/** A `key` under which the items of `entries` overlap, within a source too. Some have no key. */
export const key = fc
  .array(fc.option(fc.nat(14), { freq: 8 }), { minLength: 48, maxLength: 48 })
  .map((keys) => (item) => keys["abcd".indexOf(item[0]) * 12 + Number(item.slice(1)) - 1]);

/** Anything that an array's `at` or `slice` takes as a position. */
export const bound = fc.oneof(
  { weight: 5, arbitrary: fc.integer({ min: -80, max: 80 }) },
  fc.constantFrom(undefined, null, NaN, Infinity, -Infinity, -0, 1.9, -1.9, -0.5, "2"),
);
