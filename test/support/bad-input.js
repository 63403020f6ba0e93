const items = [1, 2];
const entry = [1, items];
const COUNT = "count must be a positive integer, got";
const LIMIT = "limit must be a non-negative integer, got";
const FILL = 'fill must be "repeat", "skip" or "stop", got';

/** Rows of `[message, error class, arguments]`, which every function that takes entries refuses. */
export const badPatterns = [
  ["entry 0 must be [count, items], got object", TypeError, [{ P: items }, ["2P"]]],
  ["entry 1 must be [count, items], got null", TypeError, [entry, null]],
  ["entry 1 must be [count, items], got 3", TypeError, [entry, 3]],
  ["entry 1 must be [count, items], got function", TypeError, [entry, () => {}]],
  ["entry 0 must be [count, items], got undefined", TypeError, [undefined, entry]],
  ['entry 0 must be [count, items], got "2P"', TypeError, ["2P"]],
  ["entry 0 must be [count, items], got array(1)", TypeError, [[1]]],
  ["entry 0 must be [count, items], got array(3)", TypeError, [[1, items, items]]],
  [`entry 1 ${COUNT} 0`, RangeError, [entry, [0, items]]],
  [`entry 0 ${COUNT} 0`, RangeError, [[0, []]]],
  [`entry 0 ${COUNT} -1`, RangeError, [[-1, []]]],
  [`entry 0 ${COUNT} 1.5`, RangeError, [[1.5, items]]],
  [`entry 0 ${COUNT} NaN`, RangeError, [[NaN, items]]],
  [`entry 0 ${COUNT} Infinity`, RangeError, [[Infinity, items]]],
  [`entry 0 ${COUNT} "2"`, RangeError, [["2", items]]],
  [`entry 0 ${COUNT} 2n`, RangeError, [[2n, items]]],
  [`entry 0 ${COUNT} Symbol(two)`, RangeError, [[Symbol("two"), items]]],
  [`entry 0 ${COUNT} object`, RangeError, [[Object.create(null), items]]],
  [`entry 0 ${COUNT} array(1)`, RangeError, [[[Symbol()], items]]],
  [`${LIMIT} -1`, RangeError, [entry, { limit: -1 }]],
  [`${LIMIT} 0.5`, RangeError, [{ limit: 0.5 }]],
  [`${LIMIT} null`, RangeError, [entry, { limit: null }]],
  [`${LIMIT} Infinity`, RangeError, [entry, { limit: Infinity, fill: "skip" }]],
  [`${LIMIT} "3"`, RangeError, [entry, { limit: "3" }]],
  [`${LIMIT} 3n`, RangeError, [entry, { limit: 3n }]],
  [`${FILL} "loop"`, TypeError, [entry, { fill: "loop" }]],
  [`${FILL} null`, TypeError, [{ fill: null }]],
  [`${FILL} array(1)`, TypeError, [entry, { fill: ["skip"] }]],
];

const SHUFFLE = "shuffle must be a boolean or function, got";
const RANDOM = "shuffle() must be in [0, 1), got";

/** The same, for the functions whose sources are arrays. */
export const badArrayMixes = [
  ...badPatterns,
  ['entry 1 items must be an array, got "ab"', TypeError, [entry, [1, "ab"]]],
  ["entry 0 items must be an array, got object", TypeError, [[1, new Set(items)]]],
  ["entry 0 items must be an array, got object", TypeError, [[1, new Uint8Array(2)]]],
  ["entry 0 items must be an array, got undefined", TypeError, [[1, undefined]]],
  [`${SHUFFLE} "yes"`, TypeError, [entry, { shuffle: "yes" }]],
  [`${SHUFFLE} 0`, TypeError, [entry, { shuffle: 0 }]],
  [`${SHUFFLE} null`, TypeError, [{ shuffle: null }]],
  [`${RANDOM} 1`, RangeError, [entry, { shuffle: () => 1 }]],
  [`${RANDOM} -0.1`, RangeError, [entry, { shuffle: () => -0.1 }]],
  [`${RANDOM} NaN`, RangeError, [entry, { shuffle: () => NaN }]],
  [`${RANDOM} null`, RangeError, [entry, { shuffle: () => null }]],
  [`${RANDOM} "0.5"`, RangeError, [entry, { shuffle: () => "0.5" }]],
  [`${RANDOM} 0n`, RangeError, [entry, { shuffle: () => 0n }]],
];

const NAMED = "must be the same object as an entry's source, got";

/** The same, for every mix outside the root. */
export const badMixes = [
  ...[
    new Set(items),
    items.values(),
    new ReadableStream(),
    { getReader() {} },
    { length: 0, slice: () => [] },
    Promise.resolve(items),
  ].map((source) => ["entry 1 must be [count, items], got object", TypeError, [entry, source]]),
  [`until ${NAMED} array(2)`, TypeError, [entry, { until: [...items] }]],
  [`each of repeat ${NAMED} array(2)`, TypeError, [entry, { repeat: [[...items]] }]],
  [`each of repeat ${NAMED} 1`, TypeError, [entry, { repeat: items }]],
  [`each of repeat ${NAMED} undefined`, TypeError, [entry, { repeat: [undefined] }]],
  ["repeat must be an array of sources, got true", TypeError, [entry, { repeat: true }]],
  ["repeat must be an array of sources, got null", TypeError, [entry, { repeat: null }]],
];

/** For the mixes that go by position. */
export const badFeeds = [
  ...badMixes,
  [
    "key must be passed to mixLazy, mixAsync or mixPages, got function",
    TypeError,
    [entry, { key: String }],
  ],
];

/** For the mixes that read their sources in order. */
export const badSequences = [
  ...badPatterns,
  ...badMixes,
  ['key must be a function, got "id"', TypeError, [entry, { key: "id" }]],
  ["onError must be a function, got null", TypeError, [entry, { onError: null }]],
  [
    "shuffle must be off (shuffle an array before mixing it), got true",
    TypeError,
    [entry, { shuffle: true }],
  ],
];
