// What mixLazy and mixAsync have in common.
import * as entry from "array-mixer/stream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as any from "../support/arbitraries.js";
import { badPatterns } from "../support/bad-input.js";
import { errorOf, words } from "../support/helpers.js";
import { collect, isTidy, naturals, watched } from "../support/iterables.js";
import { modelPlaces } from "../support/model.js";
import { runModule } from "../support/run.js";

test("the entry exports these names", () => {
  expect(Object.keys(entry).sort()).toEqual(
    words("AsyncMux bounce cycle interleave intersperse mixAsync mixLazy scan"),
  );
});

describe.each([
  ["mixLazy", false],
  ["mixAsync", true],
])("%s", (name, async) => {
  const mix = entry[name];
  const spell = async (...args) => (await collect(mix(...args), 12)).join("");

  /** The same mix over watched sources. `faults` has the options of each distinct one. */
  function watchedMix(entries, options, faults = []) {
    const distinct = [...new Set(entries.map(([, items]) => items))];
    const sources = new Map(
      distinct.map((items, which) => [items, watched(items, { async, ...faults[which] })]),
    );
    const mixed = mix(...entries.map(([count, items]) => [count, sources.get(items)]), {
      ...options,
      until: sources.get(options.until),
    });
    return { sources, mixed };
  }

  test('fill defaults to "skip", and there is no default limit', async () => {
    expect(await spell([2, "abcde"], [1, new Set([1])])).toBe("ab1cde");
    expect(await spell([2, "abc"], [1, [1]], { fill: "repeat" })).toBe("ab1ca1bc1ab1");
    expect(await spell([1, naturals()], [1, "ab"], undefined)).toBe("0a1b23456789");
    expect(await spell()).toBe("");
  });

  test('under "repeat", a source that cannot restart drops out', async () => {
    expect(await spell([1, "ab"], [1, [1, 2].values()], { fill: "repeat" })).toBe("a1b2abababab");
    expect(await spell([1, [1, 2].values()], [1, []], { fill: "repeat" })).toBe("12");
  });

  test("until ends an endless mix, with nothing trailing", async () => {
    const posts = [..."abcd"].values();
    expect(await spell([2, posts], [1, naturals()], { until: posts })).toBe("ab0cd");
  });

  test("items are opaque", async () => {
    const items = [undefined, null, 0, "", [1], { done: true }];
    expect(await collect(mix([1, items], { until: items }))).toStrictEqual(items);
  });

  test("order, pulls and closing are the model's, wherever the reader leaves", async () => {
    await fc.assert(
      fc.asyncProperty(any.feeds, fc.nat(80), async ([entries, options], reads) => {
        const { sources, mixed } = watchedMix(entries, options);
        const limit = Math.min(options.limit ?? Infinity, reads);
        const places = modelPlaces(entries, { ...options, limit, fill: options.fill ?? "skip" });
        const items = [];
        for (let read = 0; read < reads; read++) {
          const step = await mixed.next();
          if (!step.done) items.push(step.value);
        }
        expect(await mixed.return()).toEqual({ done: true, value: undefined });
        expect(await mixed.next()).toEqual({ done: true, value: undefined });

        expect(items).toEqual(places.map(({ source, index }) => source[index]));
        for (const [array, source] of sources) {
          const emitted = places.filter((place) => place.source === array).length;
          // Reading ahead is pointless when the last item emitted was that source's own.
          const endsOnIt = places.length === limit && (places.at(-1)?.source ?? array) === array;
          const isAhead = array === options.until && emitted < array.length && !endsOnIt;
          expect(source.pulled).toBe(emitted + Number(isAhead));
          expect(isTidy(source)).toBe(true);
        }
      }),
    );
  });

  test("whatever throws, all are closed once, and a read's error wins", async () => {
    const failure = new Error("read");
    const closeError = new Error("close");
    const fault = fc.record({
      failAt: any.maybe(fc.nat(8)),
      failure: fc.constant(failure),
      closeError: fc.constantFrom(undefined, closeError),
    });
    await fc.assert(
      fc.asyncProperty(any.feeds, fc.tuple(fault, fault, fault, fault), async (feed, faults) => {
        const { sources, mixed } = watchedMix(...feed, faults);
        const error = await collect(mixed, 20).then(
          () => undefined,
          (thrown) => thrown,
        );
        const outcomes = [...sources].flatMap(([{ length }, source], which) => {
          const { failAt, closeError } = faults[which];
          expect(isTidy(source)).toBe(true);
          return source.iterators.map(({ isFinished }) =>
            isFinished ? failAt <= length && failure : closeError,
          );
        });
        expect(error).toBe([failure, closeError].find((kind) => outcomes.includes(kind)));
      }),
    );
  });

  test("throw() closes the sources, and so does a source that cannot be opened", async () => {
    const source = watched([1, 2], { async });
    const mixed = mix([1, source]);
    await mixed.next();
    await expect((async () => mixed.throw(undefined))()).rejects.toBeUndefined();
    const broken = { [Symbol.iterator]: () => JSON.parse("{") };
    await expect(collect(mix([1, source], [1, broken]))).rejects.toThrow(SyntaxError);
    expect(source.iterators.map(({ closed }) => closed)).toEqual([1, 1]);
  });

  test("a source whose turn never comes is never opened", async () => {
    const source = watched([1], { async });
    expect(await spell([2, "ab"], [1, source], { limit: 2 })).toBe("ab");
    expect(source.iterators).toEqual([]);
  });

  test("three million items pass under a 32 MB heap", () => {
    const program = `import { ${name} } from "array-mixer/stream";
      const rows = { *[Symbol.iterator]() { for (let id = 0; id < 1e6; id++) yield { id }; } };
      let count = 0;
      for await (const row of ${name}([9, rows], [1, [0]], { fill: "repeat", limit: 3e6 })) count++;
      console.log(count);`;
    expect(runModule(program, ["--max-old-space-size=32"])).toBe("3000000");
  });

  const ITEMS = async
    ? "an iterable or async iterable"
    : "a sync iterable (mixAsync takes async ones)";
  const SHUFFLE = "shuffle must be off (shuffle an array before mixing it), got";
  test.each([
    ...badPatterns,
    [`entry 0 items must be ${ITEMS}, got null`, TypeError, [[1, null]]],
    [`entry 0 items must be ${ITEMS}, got function`, TypeError, [[1, naturals]]],
    [`${SHUFFLE} true`, TypeError, [[1, []], { shuffle: true }]],
    [
      "until must be the source of one of the entries, got array(0)",
      TypeError,
      [[1, []], { until: [] }],
    ],
  ])("throws at the call: %s", (message, Kind, args) => {
    expect(() => mix(...args)).toThrow(errorOf(Kind, message));
  });
});
