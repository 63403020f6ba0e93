// What the table of real sources cannot show about the streams of other libraries.
import { PassThrough, Readable } from "node:stream";
import { setImmediate as settle } from "node:timers/promises";
import { AsyncMux, mixAsync } from "array-mixer/stream";
import { Minipass } from "minipass";
import readableStream from "readable-stream";
import { describe, expect, test, vi } from "vitest";
import { collect } from "../../support/iterables.js";
import { librarySources, openAiFor } from "../../support/library-sources.js";
import { readers, readOut, textOf } from "../../support/readers.js";
import { broken, event } from "../../support/scripts.js";

test("an OpenAI stream that fails between two of its turns throws", async () => {
  const { source, fail } = await librarySources["an OpenAI chat stream"]("stalls");
  const mixed = mixAsync([1, source]);
  await mixed.next();
  await Promise.all([event(source, "end"), fail()]);
  await expect(mixed.next()).rejects.toThrow("terminated");
});

test("an onError that reconnects makes no new request after stop()", async () => {
  const { completions } = await openAiFor("stalls");
  const connect = vi.fn(() => mux.in(completions.stream({ model: "any", messages: [] })));
  const mux = new AsyncMux({ onError: connect });
  const stream = vi.spyOn(completions, "stream");
  connect();
  await mux.out().generator.next();
  await Promise.all([event(stream.mock.results[0].value, "end"), mux.stop()]);
  await new Promise(setImmediate);
  expect(connect).toHaveBeenCalledOnce();
});

test("an unread create({ stream: true }) stays open after stop(), as the manual says", async () => {
  const { completions } = await openAiFor("stalls");
  const source = await completions.create({ model: "any", messages: [], stream: true });
  const mux = new AsyncMux();
  mux.in(source);
  mux.stop();
  expect(textOf(await collect(source, 1))).toBe("a");
});

test("a stream of readable-stream 3 whose turn never comes can be piped", async () => {
  const source = new readableStream.PassThrough();
  await collect(mixAsync([1, [0]], [1, source], { limit: 1 }));
  source.end("a");
  expect(textOf(await collect(source.pipe(new PassThrough())))).toBe("a");
});

test.each([
  ["aborted", { aborted: false }],
  ["setTimeout", { setTimeout() {} }],
])("a stream is not taken for HTTP because it has %s", async (_, members) => {
  // From an HTTP stream that has nothing more to give, this error is dropped.
  const error = Object.assign(broken(), { code: "ERR_STREAM_PREMATURE_CLOSE" });
  const source = Object.assign(new Readable({ read() {} }), members);
  source.push(null);
  await expect(collect(mixAsync([1, source.destroy(error)]))).rejects.toBe(error);
});

describe.each(Object.keys(readers))("through %s", (reader) => {
  /** It looks like a request, as a mock or an adapter may, but has none of Node's private state. */
  const lookalike = () => Object.assign(new Minipass(), { method: "POST", setTimeout() {} });

  test("a request that is not Node's own is read whole", async () => {
    const errors = [];
    const reading = await readers[reader]({ source: lookalike().end("abc") }, errors);
    expect([await readOut(reading), errors]).toEqual(["abc", []]);
  });

  test("its abort reaches the reader, and throws in no listener", async () => {
    const [source, errors] = [lookalike(), []];
    const reading = await readers[reader]({ source }, errors);
    source.emit("aborted");
    source.end();
    await readOut(reading);
    expect(errors.map(({ message }) => message)).toEqual(["Premature close"]);
  });

  test("a stated limit: a Minipass that flows loses what comes before its turn", async () => {
    function flowing() {
      const source = new Minipass();
      source.resume();
      return { source, acted: settle().then(() => source.end("abc")) };
    }
    expect(textOf(await collect(flowing().source))).toBe("abc");
    const errors = [];
    expect([await readOut(await readers[reader](flowing(), errors)), errors]).toEqual(["", []]);
  });

  test("a stated limit: a stream that is kept open loses the chunk that a read waited for", async () => {
    const stream = new PassThrough({ objectMode: true });
    const source = stream.iterator({ destroyOnReturn: false });
    const { items, leave } = await readers[reader]({ source }, []);
    const waiting = items.next();
    await settle();
    await Promise.all([leave(), waiting]);
    await settle(stream.write("lost"));
    expect(await collect(stream.end("kept"))).toEqual(["kept"]);
  });
});

test.each([
  ["a paginator that keeps its method", { method: "GET" }],
  ["a call that can be aborted and timed", { aborted: false, setTimeout() {} }],
])("%s is not taken for an HTTP stream", async (_, members) => {
  const source = {
    ...members,
    async *[Symbol.asyncIterator]() {
      yield* ["a", "b"];
    },
  };
  const mux = new AsyncMux();
  mux.in(source);
  expect(await collect(mux.out())).toEqual(["a", "b"]);
});
