// A server that answers 202 before it has read the upload.
import { once } from "node:events";
import http from "node:http";
import { setTimeout } from "node:timers/promises";
import { AsyncMux, mixAsync } from "array-mixer/stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { collect } from "../../support/iterables.js";
import { emptyAfter, readers, readOut, textOf } from "../../support/readers.js";
import { realSources } from "../../support/real-sources.js";
import { http2Request } from "../../support/socket-sources.js";
import { answered, http1Upload, LARGE, uploads } from "../../support/uploads.js";

describe.each(Object.entries(uploads))("in %s", (_, upload) => {
  test.each([
    ["300,000 bytes", "at once", LARGE, 0],
    ["300,000 bytes", "once they have filled its buffer", LARGE, 50],
    ["a few bytes", "at once", "abc", 0],
    ["a few bytes", "once they are all there", "abc", 50],
    ["no bytes", "at once", "", 0],
  ])("a multiplexer gives all of %s that it gets %s", async (_, __, body, delay) => {
    const { source, answer } = await upload(body);
    if (delay) await setTimeout(delay);
    const errors = [];
    const mux = new AsyncMux({ onError: (error) => errors.push(error) });
    mux.in(source);
    await answer();
    const text = textOf(await collect(mux.out()));
    expect([text.length, text === body, errors]).toEqual([body.length, true, []]);
  });

  test("mixAsync gives it all if the answer comes after the mix has read it", async () => {
    const { source, answer } = await upload(LARGE);
    const text = await readOut(readers.mixAsync({ source, acted: setTimeout(20) }, []));
    await answer();
    expect(text === LARGE).toBe(true);
  });

  test("a stated limit: mixAsync gives less, with no error, if the answer comes first", async () => {
    const { source, answer } = await upload(LARGE);
    const text = textOf(await collect(mixAsync([1, emptyAfter(answer())], [1, source])));
    expect(text.length).toBeLessThan(LARGE.length);
  });
});

test.each([
  ["keepAliveTimeout passes", {}, 1],
  ["its client sent Connection: close", { connection: "close" }, 0],
])("a stated limit: an answered upload never ends if %s", async (_, headers, timeout) => {
  const { client, arrived } = await http1Upload(headers);
  client.end(LARGE);
  const [source, response] = await arrived;
  const mux = new AsyncMux();
  onTestFinished(() => mux.stop());
  source.socket.server.keepAliveTimeout = timeout;
  mux.in(source);
  await Promise.all([once(source.socket, "close"), answered(response)]);
  const ended = vi.fn();
  void collect(mux.out()).then(ended);
  await expect.poll(() => source.readableLength).toBe(0);
  expect([source.complete, ended.mock.calls]).toEqual([false, []]);
});

test("a stated limit: an answered HTTP/2 upload ends short if its client leaves", async () => {
  const [server, client] = await http2Request("POST");
  client.write("the first part");
  const [source, response] = await once(server, "request");
  const errors = [];
  const mux = new AsyncMux({ onError: (error) => errors.push(error) });
  mux.in(source);
  await answered(response);
  await Promise.all([once(source, "close"), client.destroy()]);
  expect([textOf(await collect(mux.out())), errors]).toEqual(["the first part", []]);
});

test("a request whose body comes as soon as it is asked for loses no byte", async () => {
  // Adapters for serverless hosts make their requests this way.
  const source = Object.assign(new http.IncomingMessage(null), { method: "POST", complete: true });
  source._read = () => ["abc", null].forEach((chunk) => source.push(chunk));
  expect(await readOut(await readers.AsyncMux({ source }, []))).toBe("abc");
});

test("a multiplexer asks nothing of a response before it has an output", async () => {
  const { source } = await realSources["an HTTP response"]("stalls");
  const read = vi.spyOn(source, "read");
  const mux = new AsyncMux();
  mux.in(source);
  expect(read).not.toHaveBeenCalled();
  mux.stop();
});
