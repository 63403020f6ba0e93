import { setImmediate as settle } from "node:timers/promises";
import { AsyncMux } from "array-mixer/stream";
import { describe, expect, test, vi } from "vitest";
import { errorOf, named, words } from "../support/helpers.js";
import { collect, isTidy, watched } from "../support/iterables.js";

const DONE = { done: true, value: undefined };
const finite = (items, faults) => watched(items, { async: true, ...faults });

/** An input that stalls until the test answers its read, and never finishes closing. */
function manual() {
  const input = {
    [Symbol.asyncIterator]: () => input,
    next: () =>
      new Promise((resolve, reject) => {
        input.send = (value) => resolve({ value });
        input.fail = reject;
      }),
    return: vi.fn(() => new Promise(() => {})),
  };
  return input;
}

function muxOf(inputs, options) {
  const mux = new AsyncMux(options);
  for (const input of inputs) mux.in(input);
  return mux;
}

test("arrival decides the order, and an output sees items from when it was made", async () => {
  const [a, b] = [manual(), manual()];
  const mux = muxOf([a, b]);
  const early = collect(mux.out().generator);
  await settle();
  b.send("b1");
  await settle();
  const late = collect(mux.out().generator);
  mux.push("pushed");
  a.send("a1");
  b.send("b2");
  await settle();
  mux.stop();
  expect(await early).toEqual(words("b1 pushed a1 b2"));
  expect(await late).toEqual(words("pushed a1 b2"));
});

test("with no inputs an output delivers what was pushed, and ends for good", async () => {
  const mux = new AsyncMux({ buffer: 3 });
  expect(mux.push("to nobody")).toBe(true);
  const { generator } = mux.out();
  const items = [undefined, null, 0, ""];
  expect(items.map((item) => mux.push(item))).toEqual([true, true, false, false]);
  expect(await collect(generator)).toStrictEqual(items);
  expect(items.map((item) => mux.push(item))).toEqual([true, true, true, true]);
  expect(await generator.next()).toEqual(DONE);
});

test("an output is async iterable, and a break stops it", async () => {
  const mux = muxOf([finite(named("a", 9))], { buffer: 1 });
  expect(await collect(mux.out(), 2)).toEqual(words("a1 a2"));
  expect((await collect(mux.out())).at(-1)).toBe("a9");
});

test("an input needs no return", async () => {
  const onError = vi.fn();
  const input = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }) }) };
  const mux = muxOf([input], { onError });
  expect(await collect(mux.out(), 1)).toEqual([1]);
  await settle(mux.stop());
  expect(onError).not.toHaveBeenCalled();
});

describe("inputs are read", () => {
  test("only while an output is attached, and up to 1,024 items ahead", async () => {
    const input = finite(named("a", 2000));
    const mux = muxOf([input]);
    await settle();
    expect(input.pulled).toBe(0);
    const { generator } = mux.out();
    await settle();
    expect(input.pulled).toBe(1024);
    await generator.next();
    await settle();
    expect(input.pulled).toBe(1025);
  });

  test("not while pushes keep a buffer full", async () => {
    const input = finite(["a"]);
    const mux = new AsyncMux({ buffer: 1 });
    const { generator } = mux.out();
    for (const item of [1, 2]) mux.push(item);
    mux.in(input);
    await generator.next();
    await settle();
    expect(input.pulled).toBe(0);
  });

  test("in fair turns when there is little room", async () => {
    const mux = muxOf([finite(named("a", 99)), finite(named("b", 2))], { buffer: 1 });
    expect(await collect(mux.out().generator, 4)).toEqual(words("a1 b1 a2 b2"));
  });

  test("without loss when the last output leaves during a read", async () => {
    const input = manual();
    const mux = muxOf([input]);
    const first = mux.out();
    await settle();
    first.stop();
    input.send("kept");
    await settle();
    expect(await collect(mux.out().generator, 1)).toEqual(["kept"]);
  });
});

test.each([
  ["stop()", (output) => output.stop()],
  ["return() before any read", ({ generator }) => generator.return()],
  ["throw() before any read", ({ generator }) => generator.throw(1).catch(() => {})],
  ["break", ({ generator }) => collect(generator, 1)],
])("an output left by %s holds nobody back", async (_, leave) => {
  const items = named("a", 9);
  const mux = muxOf([finite(items)], { buffer: 2 });
  const idle = mux.out();
  const all = collect(mux.out().generator);
  await settle();
  await leave(idle);
  expect(await all).toEqual(items);
});

test("a stopped output first delivers what it holds", async () => {
  const output = muxOf([finite(named("a", 9))], { buffer: 2 }).out();
  await settle();
  output.stop();
  expect(await collect(output.generator)).toEqual(words("a1 a2"));
});

test.each([
  ["the mux's stop()", 1, ({ mux }) => mux.stop()],
  ["removing the input", 1, ({ remove }) => remove()],
  ["the output's stop()", 0, ({ output }) => output.stop()],
  ["the output's return()", 0, ({ output }) => output.generator.return()],
])("%s ends a read without waiting for a stalled input", async (_, closings, end) => {
  const input = manual();
  const mux = new AsyncMux();
  const parts = { mux, remove: mux.in(input), output: mux.out() };
  const read = parts.output.generator.next();
  await settle();
  await end(parts);
  await end(parts);
  expect(await read).toEqual(DONE);
  expect(input.return).toHaveBeenCalledTimes(closings);
});

test("a removed input's late item is not delivered, and a stopped mux works again", async () => {
  const input = manual();
  const mux = muxOf([input]);
  mux.out();
  await settle();
  mux.stop();
  const { generator } = mux.out();
  input.send("late");
  mux.in(finite(["new"]));
  expect(await collect(generator)).toEqual(["new"]);
});

// Vitest fails the run on an unhandled rejection.
describe("an input's error", () => {
  const failure = new Error("broken");

  test("removes it and goes to console.error, while the rest go on", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const broken = finite(["x1", "x2"], { failAt: 1, failure });
    const items = await collect(muxOf([broken, finite(named("a", 3))]).out().generator);
    expect(items).toEqual(words("x1 a1 a2 a3"));
    expect(logged.mock.calls).toEqual([[failure]]);
    expect(isTidy(broken)).toBe(true);
  });

  test.each([
    ["at once", (reconnect) => reconnect()],
    ["after a wait", (reconnect) => settle().then(reconnect)],
  ])("ends no output, idle or busy, if onError adds an input %s", async (_, when) => {
    const mux = muxOf([finite(["a"], { failAt: 1, failure })], {
      onError: () => when(() => mux.in(finite(["b"]))),
    });
    const [idle, busy] = [mux.out(), mux.out()];
    expect(await collect(idle)).toEqual(["a", "b"]);
    expect(await collect(busy)).toEqual(["a", "b"]);
  });

  test("leaves nothing to close if onError stops the mux", async () => {
    const broken = finite([], { failAt: 0, failure });
    const onError = vi.fn(() => mux.stop());
    const mux = muxOf([broken], { onError });
    await collect(mux.out());
    await settle();
    expect([onError.mock.calls, isTidy(broken)]).toEqual([[[failure]], true]);
  });

  test("is a TypeError when its next() gives a number", async () => {
    const onError = vi.fn();
    const input = { [Symbol.asyncIterator]: () => ({ next: () => 5 }) };
    expect(await collect(muxOf([input], { onError }).out())).toEqual([]);
    expect(onError.mock.calls).toEqual([[expect.any(TypeError)]]);
  });

  test("goes to onError from opening and from closing, but not from a read after removal", async () => {
    const onError = vi.fn();
    const unopenable = { [Symbol.asyncIterator]: () => JSON.parse("{") };
    const stalled = manual();
    const unclosable = finite([1, 2], { closeError: failure });
    const mux = muxOf([unopenable, stalled, unclosable], { onError, buffer: 1 });
    mux.out();
    await settle();
    mux.stop();
    await settle();
    stalled.fail("late");
    await settle();
    expect(onError.mock.calls).toEqual([[expect.any(SyntaxError)], [failure]]);
  });

  test.each([
    ["throws", () => JSON.parse("{")],
    ["rejects", async () => JSON.parse("{")],
  ])("reaches the console as onError's own if that %s", async (_, onError) => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    await collect(muxOf([finite([], { failAt: 0, failure })], { onError }).out().generator);
    await settle();
    expect(logged.mock.calls).toEqual([[expect.any(SyntaxError)]]);
  });
});

test.each([
  ["buffer must be a positive integer, got 0", RangeError, () => new AsyncMux({ buffer: 0 })],
  ['buffer must be a positive integer, got "8"', RangeError, () => new AsyncMux({ buffer: "8" })],
  ["onError must be a function, got null", TypeError, () => new AsyncMux({ onError: null })],
  [
    "options must be an object of options, not a source, got object",
    TypeError,
    () => new AsyncMux(finite([])),
  ],
  ["options must be an object, got 16", TypeError, () => new AsyncMux(16)],
  ["source must be an async iterable, got array(1)", TypeError, () => new AsyncMux().in([1])],
])("at the call: %s", (message, Kind, call) => {
  expect(call).toThrow(errorOf(Kind, message));
});
