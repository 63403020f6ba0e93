// What mixLazy and mixAsync have in common.
import * as entry from "array-mixer/stream";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import * as any from "../support/arbitraries.js";
import { badSequences } from "../support/bad-input.js";
import { errorOf, named, withSources, words } from "../support/helpers.js";
import { collect, isTidy, naturals, watched } from "../support/iterables.js";
import { model, modelPlaces } from "../support/model.js";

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
    const { sources, args } = withSources(entries, options, (items, which) =>
      watched(items, { async, ...faults[which] }),
    );
    return { sources, mixed: mix(...args) };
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

  describe("key", () => {
    const key = (item) => item;

    test("passes over what was shown, at no cost of a turn, while ads repeat", async () => {
      const [posts, recs, ads] = [named("P", 7), words("P1 R1 P6"), ["A"]];
      const mixed = mix([2, posts], [1, recs], [1, ads], { until: posts, repeat: [ads], key });
      expect(await collect(mixed)).toEqual(words("P1 P2 R1 A P3 P4 P6 A P5 P7"));
    });

    test("lets nothing trail when the last items of until are duplicates", async () => {
      expect(await spell([2, "abab"], [1, "XY"], { until: "abab", key })).toBe("ab");
      expect(await spell([2, "abc"], [1, "c"], [1, "X"], { until: "abc", key })).toBe("abc");
    });

    test("is not asked about a source that repeats, which until never does", async () => {
      const spy = vi.fn(key);
      const options = { until: "aab", fill: "repeat", key: spy };
      expect(await spell([1, "b"], [1, "aab"], options)).toBe("babb");
      expect(spy.mock.calls).toEqual([["a"], ["a"], ["b"]]);
    });

    test("compares as a Set does, but for null and undefined", async () => {
      const items = [null, undefined, 0, "", NaN, false, "0"];
      expect(await collect(mix([1, [...items, ...items]], { key }))).toEqual([
        ...items,
        null,
        undefined,
      ]);
    });

    test("that throws ends the mix, and is no failure of a source", async () => {
      const [source, onError] = [watched(["{"], { async }), vi.fn()];
      const mixed = mix([1, source], { key: JSON.parse, onError });
      await expect(collect(mixed)).rejects.toThrow(SyntaxError);
      expect([isTidy(source), onError.mock.calls]).toEqual([true, []]);
    });

    test("gives the model's order for any mix", async () => {
      await fc.assert(
        fc.asyncProperty(any.feeds, any.key, async ([entries, options], key) => {
          const whole = {
            ...options,
            fill: options.fill ?? "skip",
            limit: options.limit ?? 90,
            key,
          };
          expect(await collect(mix(...entries, whole))).toEqual(model(entries, whole));
        }),
      );
    });
  });

  describe("onError", () => {
    const failure = new Error("down");

    test.each([
      ["skip", "aXbc"],
      ["stop", "aXbc"],
      ["repeat", "aXbcabcabcab"],
    ])("under %j hears once of a source that fails, which drops out", async (fill, expected) => {
      const [ads, onError] = [watched("XY", { async, failAt: 1, failure }), vi.fn()];
      expect(await spell([1, "abc"], [2, ads], { fill, onError })).toBe(expected);
      expect(onError.mock.calls.map(([error, source]) => [error, source === ads])).toEqual([
        [failure, true],
      ]);
    });

    test("hears of a source that fails to close", async () => {
      const [ads, onError] = [watched("XY", { async, closeError: failure }), vi.fn()];
      expect(await spell([1, "ab"], [1, ads], { until: "ab", onError })).toBe("aXb");
      expect(onError.mock.calls.map(([error, source]) => [error, source === ads])).toEqual([
        [failure, true],
      ]);
    });

    test("does not hear of the until source", async () => {
      const [posts, onError] = [watched("ab", { async, failAt: 1, failure }), vi.fn()];
      await expect(spell([1, posts], [1, "X"], { until: posts, onError })).rejects.toBe(failure);
      expect(onError).not.toHaveBeenCalled();
    });

    test("ends the mix if it throws", async () => {
      const [posts, ads] = [watched("ab", { async }), watched("X", { async, failAt: 0, failure })];
      const onError = () => JSON.parse("{");
      await expect(spell([1, posts], [1, ads], { onError })).rejects.toThrow(SyntaxError);
      expect(isTidy(posts)).toBe(true);
    });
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

  test.each([5, undefined, null])(
    "an iterator whose next() gives %j is a TypeError",
    async (step) => {
      const source = {
        [async ? Symbol.asyncIterator : Symbol.iterator]: () => ({ next: () => step }),
      };
      await expect(spell([1, source])).rejects.toEqual(
        errorOf(TypeError, `a source's next() must be { value, done }, got ${step}`),
      );
    },
  );

  test("a source whose turn never comes is never opened", async () => {
    const source = watched([1], { async });
    expect(await spell([2, "ab"], [1, source], { limit: 2 })).toBe("ab");
    expect(source.iterators).toEqual([]);
  });

  const ITEMS = async
    ? "an iterable or async iterable"
    : "a sync iterable (mixAsync takes async ones)";
  test.each([
    ...badSequences,
    [`entry 0 items must be ${ITEMS}, got null`, TypeError, [[1, null]]],
    [`entry 0 items must be ${ITEMS}, got function`, TypeError, [[1, naturals]]],
  ])("throws at the call: %s", (message, Kind, args) => {
    expect(() => mix(...args)).toThrow(errorOf(Kind, message));
  });
});
