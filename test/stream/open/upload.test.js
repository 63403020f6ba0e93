// A server that answers 202 before it has read the upload.
import { once } from "node:events";
import http from "node:http";
import { setTimeout } from "node:timers/promises";
import { AsyncMux, mixAsync } from "array-mixer/stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { withResolvers } from "../../support/helpers.js";
import { serve } from "../../support/http.js";
import { collect } from "../../support/iterables.js";
import { emptyAfter, readers, readOut, textOf } from "../../support/readers.js";
import { realSources } from "../../support/real-sources.js";
import { http2Request } from "../../support/socket-sources.js";

/** No two stretches of it are alike, so a lost or repeated chunk shows. */
const LARGE = Array.from({ length: 50_000 }, (_, index) => `${index}`.padStart(6)).join("");

/** Each gives the upload as the server has it, and `answer`, which resolves a little after it is sent. */
const uploads = {
  async "HTTP/1"(body) {
    const { promise, resolve } = withResolvers();
    const agent = new http.Agent({ keepAlive: true });
    onTestFinished(() => agent.destroy());
    const client = http.request(await serve((...pair) => resolve(pair)), { method: "POST", agent });
    client.on("error", () => {}).end(body);
    const [source, response] = await promise;
    return { source, answer: () => answered(response.writeHead(202)) };
  },
  async "HTTP/2"(body) {
    const [server, client] = await http2Request("POST");
    client.end(body);
    const [source, response] = await once(server, "request");
    return { source, answer: () => answered(response.writeHead(202)) };
  },
  async "a bare HTTP/2 stream"(body) {
    const [server, client] = await http2Request("POST");
    client.end(body);
    const [source] = await once(server, "stream");
    source.respond({ ":status": 202 });
    return { source, answer: () => answered(source) };
  },
};

async function answered(response) {
  await new Promise((resolve) => response.end(resolve));
  await setTimeout(20);
}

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

test("a stated limit: an answered upload that waits past keepAliveTimeout is dropped", async () => {
  const { source, answer } = await uploads["HTTP/1"](LARGE);
  const mux = new AsyncMux();
  onTestFinished(() => mux.stop());
  source.socket.server.keepAliveTimeout = 1;
  mux.in(source);
  await Promise.all([once(source.socket, "close"), answer()]);
  const ended = vi.fn();
  void collect(mux.out()).then(ended);
  await expect.poll(() => source.readableLength).toBe(0);
  expect([source.complete, ended.mock.calls]).toEqual([false, []]);
});

describe("an HTTP/2 upload that is removed from a multiplexer", () => {
  async function held() {
    const [server, client] = await http2Request("POST");
    client.end(LARGE);
    const [source, response] = await once(server, "request");
    const mux = new AsyncMux();
    mux.in(source);
    await expect.poll(() => source.stream.isPaused()).toBe(true);
    return { client, source, response, mux };
  }

  test("before any read is discarded, so that its answer closes it", async () => {
    const { client, response, mux } = await held();
    mux.stop();
    response.writeHead(503).end("busy");
    const [[headers], body] = await Promise.all([once(client, "response"), collect(client)]);
    expect([headers[":status"], textOf(body)]).toEqual([503, "busy"]);
    await expect.poll(() => response.stream.destroyed).toBe(true);
  });

  test("after a read is taken no further, as after a break", async () => {
    const { source, response, mux } = await held();
    await mux.out().generator.next();
    mux.stop();
    await answered(response.writeHead(503));
    expect([source.stream.isPaused(), source.stream.readableEnded]).toEqual([true, false]);
  });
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
