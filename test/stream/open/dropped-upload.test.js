// An upload that leaves a multiplexer unread must not hurt its server.
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { setImmediate as settle, setTimeout } from "node:timers/promises";
import { AsyncMux } from "array-mixer/stream";
import { describe, expect, test } from "vitest";
import { collect } from "../../support/iterables.js";
import { textOf } from "../../support/readers.js";
import { event } from "../../support/scripts.js";
import { http2Request } from "../../support/socket-sources.js";
import { answered, http1Upload, LARGE } from "../../support/uploads.js";

describe("an HTTP/1 upload", () => {
  /** A multiplexer has it, and the client has sent only `first`. */
  async function held(first) {
    const { client, send, arrived } = await http1Upload();
    client.flushHeaders();
    client.write(first);
    const [source, response] = await arrived;
    const { socket } = source;
    const mux = new AsyncMux();
    const remove = mux.in(source);
    return { client, send, source, socket, response, mux, remove };
  }

  async function expectConnectionServes({ client, send, socket }) {
    client.end(LARGE);
    const next = send();
    const [[{ statusCode }], [request]] = await Promise.all([
      once(next.end(), "response"),
      once(socket.server, "request"),
    ]);
    expect([statusCode, request.socket === socket]).toEqual([200, true]);
  }

  const drops = {
    "stop()": ({ mux }) => mux.stop(),
    "its own function": ({ remove }) => remove(),
  };

  describe.each([
    ["1,000 bytes", LARGE.slice(0, 1000), ({ source }) => source.readableLength > 0],
    ["a full buffer", LARGE, ({ socket }) => socket.isPaused()],
  ])("that has %s", (_, first, isThere) => {
    test.each(
      Object.keys(drops).flatMap((drop) => ["before", "after"].map((when) => [drop, when])),
    )("frees its connection when dropped by %s %s the answer", async (drop, when) => {
      const upload = await held(first);
      await expect.poll(() => isThere(upload)).toBe(true);
      if (when === "after") await answered(upload.response);
      drops[drop](upload);
      if (when === "before") await answered(upload.response);
      await expectConnectionServes(upload);
    });
  });

  test("frees its connection when dropped while its first read waits", async () => {
    const upload = await held("");
    await settle(upload.mux.out());
    upload.mux.stop();
    await answered(upload.response);
    await expectConnectionServes(upload);
  });

  test("a stated limit: it holds its connection until it is read or dropped", async () => {
    const upload = await held(LARGE);
    await answered(upload.response);
    await expect.poll(() => upload.socket.isPaused()).toBe(true);
    await setTimeout(50);
    expect([upload.socket.isPaused(), upload.source.complete]).toEqual([true, false]);
    upload.mux.stop();
    await expectConnectionServes(upload);
  });

  test("that has all arrived leaves the next user of its socket alone", async () => {
    const { client, send, socket, response, mux } = await held("abc");
    client.end();
    response.end();
    const headers = { connection: "upgrade", upgrade: "chat" };
    const upgrade = send({ headers }).end();
    await once(socket.server, "upgrade");
    upgrade.socket.write("hello");
    mux.stop();
    await expect.poll(() => socket.readableLength).toBe(5);
    expect(`${socket.read()}`).toBe("hello");
    socket.destroy();
  });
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

test("a stated limit: a bare HTTP/2 stream that is dropped cannot be answered", async () => {
  const [server, client] = await http2Request("POST");
  client.write("a");
  const [source] = await once(server, "stream");
  const mux = new AsyncMux();
  mux.in(source);
  mux.stop();
  expect(() => source.respond()).toThrow("destroyed");
});

// Vitest fails the run on an error that a listener throws.
describe("a request with members of the app's own", () => {
  const own = [
    ["stream", { id: 7 }],
    ["stream", true],
    ["_dump", { id: 7 }],
    ["_dump", undefined],
    ["socket", { id: 7 }],
  ];

  test.each(own)("an empty POST whose %s is %j is answered", async (member, value) => {
    const { client, arrived } = await http1Upload();
    client.flushHeaders();
    const [source, response] = await arrived;
    const mux = new AsyncMux();
    mux.in(Object.assign(source, { [member]: value }));
    client.end();
    expect(await collect(mux.out())).toEqual([]);
    const [[{ statusCode }]] = await Promise.all([once(client, "response"), answered(response)]);
    expect(statusCode).toBe(200);
  });

  test.each(own)("a dropped upload whose %s is %j is answered", async (member, value) => {
    const { client, arrived } = await http1Upload();
    client.write("a");
    const [source, response] = await arrived;
    const mux = new AsyncMux();
    mux.in(Object.assign(source, { [member]: value }));
    await Promise.all([event(source, "close"), mux.stop()]);
    const [[{ statusCode }]] = await Promise.all([once(client, "response"), answered(response)]);
    expect(statusCode).toBe(200);
  });

  test("a stream that the app keeps on an adapter's request is left alone", async () => {
    const source = Object.assign(new PassThrough(), {
      method: "POST",
      aborted: false,
      setTimeout() {},
    });
    source.stream = new PassThrough().end("the app's own");
    const mux = new AsyncMux();
    mux.in(source);
    await Promise.all([event(source, "close"), mux.stop()]);
    await settle();
    expect(textOf(await collect(source.stream))).toBe("the app's own");
  });
});
