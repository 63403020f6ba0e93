// What mixAsync and AsyncMux do that a plain loop never has to: wait for a turn, and never read.
import { spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { createReadStream, writeFileSync } from "node:fs";
import { open, opendir } from "node:fs/promises";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { setImmediate as settle, setTimeout } from "node:timers/promises";
import { AsyncMux, mixAsync } from "array-mixer/stream";
import { describe, expect, test, vi } from "vitest";
import { withResolvers } from "../../support/helpers.js";
import { serve } from "../../support/http.js";
import { collect, naturals } from "../../support/iterables.js";
import { emptyAfter, readers, readOut, textOf } from "../../support/readers.js";
import { realSources, temporaryPath } from "../../support/real-sources.js";
import { event } from "../../support/scripts.js";

const DONE = { done: true, value: undefined };

test("a readline interface whose turn never comes waits, with all its lines, for a later loop", async () => {
  const path = temporaryPath();
  writeFileSync(path, "line\n".repeat(50_000));
  const source = createInterface({ input: createReadStream(path) });
  let heard = 0;
  source.on("line", () => heard++);
  const paused = event(source, "pause");
  await collect(mixAsync([1, [0]], [1, source], { limit: 1 }));
  await paused;
  expect(heard).toBeLessThan(50_000);
  expect([(await collect(source)).length, heard]).toEqual([50_000, 50_000]);
});

describe.each(Object.keys(readers))("through %s", (reader) => {
  test("a file handle's lines all come", async () => {
    const path = temporaryPath();
    writeFileSync(path, "line\n".repeat(5000));
    const real = { source: (await open(path)).readLines(), acted: setTimeout(30) };
    expect(await collect((await readers[reader](real, [])).items)).toEqual(
      Array(5000).fill("line"),
    );
  });

  test("lines that came before an early error come before it", async () => {
    const input = new PassThrough();
    const source = createInterface({ input });
    const acted = settle().then(() => {
      input.write("a\nb\n");
      input.destroy(new Error("broken"));
      return settle();
    });
    const errors = [];
    expect(await readOut(await readers[reader]({ source, acted }, errors))).toBe("ab");
    expect(errors).toEqual([new Error("broken")]);
  });

  /** An emitter whose iterator ignores errors, and has no `return`. */
  function deafEmitter() {
    const next = () =>
      new Promise((resolve) => emitter.once("item", (value) => resolve({ value })));
    const emitter = Object.assign(new EventEmitter(), { [Symbol.asyncIterator]: () => ({ next }) });
    return emitter;
  }

  test("an early error is not lost on an emitter whose iterator never hears it", async () => {
    const [source, errors] = [deafEmitter(), []];
    const acted = settle().then(() => source.emit("error", "early"));
    expect(await readOut(await readers[reader]({ source, acted }, errors))).toBe("");
    expect(errors).toEqual(["early"]);
  });

  test("from its first read on, an emitter's errors are its iterator's business", async () => {
    const [source, errors] = [deafEmitter(), []];
    const { items, leave } = await readers[reader]({ source }, errors);
    const read = items.next();
    await settle();
    expect(source.listenerCount("error")).toBe(0);
    source.emit("item", "a");
    expect((await read).value).toBe("a");
    await leave();
    await settle();
    expect(errors).toEqual([]);
  });

  test("an emitter that cannot be opened fails as any source does", async () => {
    const source = Object.assign(new EventEmitter(), {
      [Symbol.asyncIterator]: () => JSON.parse("{"),
    });
    const errors = [];
    expect(await readOut(await readers[reader]({ source }, errors))).toBe("");
    expect(errors).toEqual([expect.any(SyntaxError)]);
  });

  test("a source with on and no off is read as any other", async () => {
    const source = Object.assign(mixAsync([1, "ab"]), { on: vi.fn() });
    expect(await readOut(await readers[reader]({ source }, []))).toBe("ab");
    expect(source.on).not.toHaveBeenCalled();
  });

  test("a Node stream that was read is left to its own iterator", async () => {
    const source = Readable.from(naturals());
    source[Symbol.asyncIterator] = () => source.iterator({ destroyOnReturn: false });
    const { items, leave } = await readers[reader]({ source }, []);
    await items.next();
    await settle();
    expect(source.listenerCount("resume")).toBe(0);
    await leave();
    await settle();
    expect(source.destroyed).toBe(false);
  });

  test.each([
    ["a data listener", (source) => source.on("data", () => {})],
    ["a pipe", (source) => source.pipe(new PassThrough().resume())],
    ["resume()", (source) => source.resume()],
  ])("a Node stream loses nothing when %s makes it flow after the call", async (_, start) => {
    const source = new PassThrough();
    const { promise: acted, resolve } = withResolvers();
    const reading = readers[reader]({ source, acted }, []);
    start(source);
    source.write("a");
    await settle();
    source.resume().end("b");
    await settle().then(resolve);
    expect(await readOut(await reading)).toBe("ab");
  });

  test.each([
    ["flowing", (source) => source.resume()],
    ["paused with a data listener", (source) => source.on("data", () => {}).pause()],
  ])("a Node stream loses nothing that was %s long before the call", async (_, prepare) => {
    const source = prepare(new Readable({ read() {} }));
    source.read(0);
    await settle();
    const reading = readers[reader]({ source, acted: settle() }, []);
    for (const chunk of ["a", "b", null]) source.resume().push(chunk);
    expect(await readOut(await reading)).toBe("ab");
  });

  test("a Node stream whose own iterator listens for data flows again at its turn", async () => {
    const source = new PassThrough().end("a");
    source[Symbol.asyncIterator] = () => on(source, "data", { close: ["end"] });
    const { items } = await readers[reader]({ source, acted: settle() }, []);
    expect(await collect(items)).toEqual([[Buffer.from("a")]]);
  });

  test("a Node stream whose own iterator listens for other events misses none", async () => {
    const source = new PassThrough();
    source[Symbol.asyncIterator] = () => on(source, "row", { close: ["last"] });
    const acted = settle().then(() => [source.emit("row", "a"), source.emit("last")]);
    expect(await readOut(await readers[reader]({ source, acted }, []))).toBe("a");
  });

  test("a Node stream's own iterator needs no return", async () => {
    const [source, errors] = [new PassThrough(), []];
    source[Symbol.asyncIterator] = () => ({ next: () => settle({ value: "a" }) });
    const { items, leave } = await readers[reader]({ source }, errors);
    await items.next();
    await settle(await leave());
    expect(errors).toEqual([]);
  });

  const webStream = (Kind = ReadableStream) =>
    new Kind({ start: (controller) => [controller.enqueue("a"), controller.close()] });

  test.each([
    [
      "a subclass that replaces getReader, which its iterator never calls",
      () =>
        webStream(
          class extends ReadableStream {
            getReader = () => JSON.parse("{");
          },
        ),
    ],
    [
      "an object that has both getReader and an iterator",
      () => ({
        getReader: () => JSON.parse("{"),
        [Symbol.asyncIterator]: () => mixAsync([1, "a"]),
      }),
    ],
    [
      "an object that has only getReader",
      () => ({ getReader: (options) => webStream().getReader(options) }),
    ],
  ])("%s gives its items", async (_, make) => {
    const errors = [];
    expect([await readOut(await readers[reader]({ source: make() }, errors)), errors]).toEqual([
      "a",
      [],
    ]);
  });

  test("a subclass of a web stream that adds no iterator is cancelled while stalled", async () => {
    const cancel = vi.fn();
    const source = new (class extends ReadableStream {})({ cancel });
    const { items, leave } = await readers[reader]({ source }, []);
    void items.next();
    await settle().then(leave);
    expect(cancel).toHaveBeenCalledOnce();
  });

  test("a Node stream is not pulled before its turn", async () => {
    const read = vi.fn(() => source.push(null));
    const source = new Readable({ read });
    const acted = setTimeout(5).then(() => expect(read).not.toHaveBeenCalled());
    const errors = [];
    await readOut(await readers[reader]({ source, acted }, errors));
    expect([read.mock.calls.length, errors]).toEqual([1, []]);
  });
});

describe("mixAsync", () => {
  test("throws an early error when there is no onError", async () => {
    const mixed = mixAsync([2, emptyAfter(setTimeout(30))], [1, createReadStream(temporaryPath())]);
    await expect(collect(mixed)).rejects.toThrow("ENOENT");
  });

  test("leaves streams whose turn never comes as they were", async () => {
    const cancel = vi.fn();
    const [web, node] = [new ReadableStream({ cancel }), Readable.from("a")];
    await collect(mixAsync([1, [0]], [1, web], [1, node], { limit: 1 }));
    expect([web.locked, cancel.mock.calls, node.readableFlowing]).toEqual([false, [], null]);
    expect(await collect(node.pipe(new PassThrough({ objectMode: true })))).toEqual(["a"]);
  });

  test("leaves a paused stream paused whose turn never comes", async () => {
    const source = Readable.from("a").pause();
    await settle(await collect(mixAsync([1, [0]], [1, source], { limit: 1 })));
    expect(source.readableFlowing).toBe(false);
  });

  test("gives the buffered items of a stream that only emits an error between reads", async () => {
    const source = new PassThrough({ objectMode: true });
    for (const item of "ab") source.write(item);
    const mixed = mixAsync([1, source]);
    await mixed.next();
    source.emit("error", new Error("broken"));
    expect((await mixed.next()).value).toBe("b");
    await expect(mixed.next()).rejects.toThrow("broken");
  });

  test("locks no web stream before its turn that has no bytes, or has its own iterator", () => {
    const [plain, { body }] = [new ReadableStream(), new Response("a")];
    body[Symbol.asyncIterator] = () => body.values();
    mixAsync([1, plain], [1, body]);
    expect([plain.locked, body.locked]).toEqual([false, false]);
  });

  test("locks a byte stream from the call, and lets go if its turn never comes", async () => {
    const { body } = new Response("a");
    const mixed = mixAsync([1, [0]], [1, body], { limit: 1 });
    expect(body.locked).toBe(true);
    await collect(mixed);
    expect(textOf(await collect(body))).toBe("a");
  });

  test("lets a stream flow on whose turn never comes", async () => {
    const source = new PassThrough().end("a");
    const copy = source.pipe(new PassThrough());
    await collect(mixAsync([1, emptyAfter(settle())], [1, [0]], [1, source], { limit: 1 }));
    expect(textOf(await collect(copy))).toBe("a");
  });

  test("so it does if two listeners came after the call", async () => {
    const [source, listener] = [new PassThrough(), vi.fn()];
    const mixed = mixAsync([1, source]);
    source.on("data", listener).on("data", listener).end("a");
    await settle(await mixed.return());
    expect(listener).toHaveBeenCalledTimes(2);
  });

  test("lets a child finish whose output it held and never read", async () => {
    const child = spawn(process.execPath, ["-p", "1"], { stdio: ["ignore", "pipe", "inherit"] });
    const mixed = mixAsync([1, child.stdout]);
    await once(child, "exit").then(settle);
    await Promise.all([mixed.return(), once(child, "close")]);
    expect(child.stdout.readableEnded).toBe(true);
  });

  test("leaves a stream between reads as a break does, and listens no more", async () => {
    const [plain, mixed] = [1, 2].map(() => Readable.from(naturals()));
    await collect(plain, 1);
    await collect(mixAsync([1, mixed]), 1);
    expect(mixed.errored).toEqual(plain.errored);
    expect(mixed.listenerCount("error")).toBe(plain.listenerCount("error"));
  });

  test("unlocks a fetch body at return(), though it never started", async () => {
    const response = await fetch(await serve((_, own) => own.end("a")));
    await mixAsync([1, response.body]).return();
    expect(await response.text()).toBe("a");
  });

  test("cannot end a generator's wait, but a signal given to pipeThrough can", async () => {
    const [cancel, leaving] = [vi.fn(), new AbortController()];
    async function* waiting({ signal }) {
      yield* new ReadableStream({ cancel }).pipeThrough(new TransformStream(), { signal });
    }
    const mixed = mixAsync([1, waiting(leaving)]);
    const read = mixed.next();
    await settle(await mixed.return());
    expect([await read, cancel.mock.calls]).toEqual([DONE, []]);
    leaving.abort();
    await expect.poll(() => cancel).toHaveBeenCalledOnce();
  });

  test("can leave a request between reads, and still answer it", async () => {
    const url = await serve(async (request, response) =>
      response.end(textOf(await collect(mixAsync([1, request]), 1))),
    );
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(Buffer.from("a")),
    });
    expect(await (await fetch(url, { method: "POST", body, duplex: "half" })).text()).toBe("a");
  });

  test('under "repeat", throws what a source throws when opened again', async () => {
    await expect(collect(mixAsync([1, await opendir("src")], { fill: "repeat" }))).rejects.toThrow(
      "closed",
    );
  });

  test.each([
    ["return()", (mixed) => () => mixed.return()],
    ["throw()", (mixed) => () => expect(mixed.throw("why")).rejects.toBe("why")],
    [
      "Readable.from(mix).destroy()",
      (mixed) => {
        const stream = Readable.from(mixed).resume();
        return () => once(stream.destroy(), "close");
      },
    ],
    [
      "mux.stop()",
      (mixed) => {
        const mux = new AsyncMux();
        mux.in(mixed);
        mux.out();
        return () => mux.stop();
      },
    ],
    [
      "the return() of a mix of it",
      (mixed) => {
        const outer = mixAsync([1, mixed]);
        void outer.next();
        return () => outer.return();
      },
    ],
  ])("closes every opened source when left by %s while it waits", async (_, prepare) => {
    const [cancel, bus] = [vi.fn(), new EventEmitter()];
    const web = new ReadableStream({ start: (controller) => controller.enqueue("w"), cancel });
    const mixed = mixAsync([1, web], [1, on(bus, "x")]);
    await mixed.next();
    const waiting = mixed.next();
    const leave = prepare(mixed);
    await settle();
    await leave();
    expect(await waiting).toEqual(DONE);
    await settle();
    expect([cancel.mock.calls.length, bus.listenerCount("x")]).toEqual([1, 0]);
  });
});

describe("AsyncMux", () => {
  test.each([
    ["no output", () => {}],
    ["a full output", (mux) => [mux.out(), mux.push(1)]],
  ])("tells onError of a missing file while it has %s", async (_, prepare) => {
    const onError = vi.fn();
    const mux = new AsyncMux({ onError, buffer: 1 });
    prepare(mux);
    mux.in(createReadStream(temporaryPath()));
    await expect
      .poll(() => onError.mock.calls)
      .toEqual([[expect.objectContaining({ code: "ENOENT" })]]);
  });

  test("tells onError nothing of a file that it has removed", async () => {
    const [source, onError] = [createReadStream(temporaryPath()), vi.fn()];
    new AsyncMux({ onError }).in(source)();
    await event(source, "close");
    expect(onError).not.toHaveBeenCalled();
  });

  test.each([
    [
      "a web stream whose iterator has preventCancel",
      (cancel) => {
        const stream = new ReadableStream({ cancel });
        stream[Symbol.asyncIterator] = () => stream.values({ preventCancel: true });
        return stream;
      },
    ],
    ["a query that is no stream", (cancel) => Object.assign(mixAsync([1, "a"]), { cancel })],
    [
      "an object with only getReader and next",
      () => ({ getReader() {}, [Symbol.asyncIterator]: () => ({ next() {} }) }),
    ],
  ])("lets go of %s that it never read, and cancels nothing", async (_, make) => {
    const [cancel, onError] = [vi.fn(), vi.fn()];
    await settle(new AsyncMux({ onError }).in(make(cancel))());
    expect([cancel.mock.calls, onError.mock.calls]).toEqual([[], []]);
  });

  // Where a plain loop would be, had it left after the first item.
  test.each(Object.keys(realSources))("closes %s that it never read", async (name) => {
    const real = await realSources[name]("stalls");
    const onError = vi.fn();
    new AsyncMux({ onError }).in(real.source)();
    expect(await real.otherEnd?.()).toEqual(real.afterBreak);
    await expect.poll(real.isClosed, { interval: 5, timeout: 10_000 }).toBe(true);
    expect(onError).not.toHaveBeenCalled();
  });
});
