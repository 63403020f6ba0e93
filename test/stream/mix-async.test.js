import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { mixAsync } from "array-mixer/stream";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import * as any from "../support/arbitraries.js";
import { named, withResolvers, words } from "../support/helpers.js";
import { serve } from "../support/http.js";
import { collect, isTidy, watched } from "../support/iterables.js";
import { model } from "../support/model.js";

test("the order is the pattern's, whatever the timing and however many reads overlap", async () => {
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), any.entries, async (scheduler, entries) => {
      async function* delayed(items) {
        for (const item of items) yield scheduler.schedule(Promise.resolve(item));
      }
      const sources = new Map(entries.map(([, items]) => [items, delayed(items)]));
      const mixed = mixAsync(...entries.map(([count, items]) => [count, sources.get(items)]));
      const expected = model(entries, { fill: "skip" });
      const steps = await scheduler.waitFor(Promise.all(expected.map(() => mixed.next())));
      expect(steps.map(({ value }) => value)).toEqual(expected);
    }),
    { numRuns: 100 },
  );
});

test("a sync source's promises are awaited, and one that rejects closes all", async () => {
  const error = new Error("no");
  const other = watched(words("a b"));
  const promises = watched([Promise.resolve(1), { then: (_, reject) => reject(error) }, 3]);
  const mixed = mixAsync([1, promises], [1, other]);
  expect([await mixed.next(), await mixed.next()].map(({ value }) => value)).toEqual([1, "a"]);
  await expect(mixed.next()).rejects.toBe(error);
  expect([promises, other].map(isTidy)).toEqual([true, true]);
});

test("a source that is slow to close keeps no other open", async () => {
  const iterator = { next: async () => ({ value: 1 }), return: () => new Promise(() => {}) };
  const other = watched([2, 3], { async: true });
  void collect(mixAsync([1, { [Symbol.asyncIterator]: () => iterator }], [1, other]), 2);
  await setImmediate();
  expect(other.iterators).toEqual([{ isFinished: false, closed: 1 }]);
});

test("an async source's promises are awaited before key sees them", async () => {
  const source = watched([Promise.resolve(1), 1, 2], { async: true });
  expect(await collect(mixAsync([1, source], { key: (item) => item }))).toEqual([1, 2]);
});

test("an async iterator needs no return", async () => {
  const source = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }) }) };
  expect(await collect(mixAsync([1, source]), 2)).toEqual([1, 1]);
});

describe("leaving", () => {
  const DONE = { done: true, value: undefined };
  const never = () => new Promise(() => {});

  test("does not wait for a stalled generator, which closes after its read", async () => {
    const { promise, resolve } = withResolvers();
    const closed = vi.fn();
    async function* stalled() {
      try {
        yield await promise;
      } finally {
        closed();
      }
    }
    const mixed = mixAsync([1, stalled()]);
    const reads = [mixed.next(), mixed.next()];
    expect(await mixed.return("bye")).toEqual({ done: true, value: "bye" });
    expect(await Promise.all(reads)).toEqual([DONE, DONE]);
    await setImmediate(resolve());
    expect(closed).toHaveBeenCalledOnce();
  });

  test("closes a sync source whose promise is stalled", async () => {
    const source = watched([never(), 2]);
    const mixed = mixAsync([1, source]);
    const read = mixed.next();
    await setImmediate();
    await mixed.return();
    expect([await read, source.iterators]).toEqual([DONE, [{ isFinished: false, closed: 1 }]]);
  });

  test("waits for the others to close, and gives their error to the one who left", async () => {
    const closeError = new Error("close");
    const iterator = {
      next: async () => ({ value: 1 }),
      return: () => setImmediate().then(() => Promise.reject(closeError)),
    };
    for (const [method, error] of [
      ["return", closeError],
      ["throw", "why"],
    ]) {
      const mixed = mixAsync([1, { [Symbol.asyncIterator]: () => iterator }], [1, [never()]]);
      await mixed.next();
      const read = mixed.next();
      await expect(mixed[method]("why")).rejects.toBe(error);
      expect(await read).toEqual(DONE);
    }
  });

  test("by throw() waits for the sources that are slow to close", async () => {
    const closed = vi.fn();
    const iterator = {
      next: async () => ({ value: 1 }),
      return: () => setImmediate().then(closed),
    };
    const mixed = mixAsync([1, { [Symbol.asyncIterator]: () => iterator }], [1, [never()]]);
    await mixed.next();
    void mixed.next();
    await expect(mixed.throw("why")).rejects.toBe("why");
    expect(closed).toHaveBeenCalledOnce();
  });

  test("may be done by a source, which is then closed", async () => {
    const closed = vi.fn();
    function* leaving() {
      try {
        void mixed.return();
        yield never();
      } finally {
        closed();
      }
    }
    const mixed = mixAsync([1, leaving()]);
    expect(await mixed.next()).toEqual(DONE);
    expect(closed).toHaveBeenCalledOnce();
  });
});

function webStream(items, cancel) {
  const queue = [...items];
  return new ReadableStream({
    pull: (controller) => (queue.length ? controller.enqueue(queue.shift()) : controller.close()),
    cancel,
  });
}

test('Node and web streams mix, and drop out under "repeat" when they end', async () => {
  const entries = [
    [2, Readable.from(named("n", 3))],
    [1, webStream(named("w", 2))],
  ];
  expect(await collect(mixAsync(...entries, { fill: "repeat" }))).toEqual(words("n1 n2 w1 n3 w2"));
});

test("a break destroys a Node stream and cancels a web stream", async () => {
  const node = Readable.from(named("n", 99));
  const cancel = vi.fn();
  const web = webStream(named("w", 99), cancel);
  expect(await collect(mixAsync([1, node], [1, web]), 3)).toEqual(words("n1 w1 n2"));
  expect([node.destroyed, web.locked, cancel.mock.calls.length]).toEqual([true, false, 1]);
});

test("a paged HTTP API is not asked for a page until that is needed", async () => {
  const requested = [];
  const address = await serve(({ url }, response) => {
    requested.push(url);
    response.end(JSON.stringify(named(`${url}.`, 2)));
  });
  async function* posts() {
    for (let page = 1; ; page++) {
      yield* await (await fetch(`${address}/${page}`)).json();
    }
  }

  const seen = [];
  for await (const item of mixAsync([2, posts()], [1, words("A B")], { limit: 6 })) {
    seen.push(`${item} after ${requested.length}`);
  }
  expect(seen).toEqual([
    ...["/1.1 after 1", "/1.2 after 1", "A after 1"],
    ...["/2.1 after 2", "/2.2 after 2", "B after 2"],
  ]);
  expect(requested).toEqual(["/1", "/2"]);
});
