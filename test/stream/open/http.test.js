// How an HTTP/2 stream ended, when that was before its turn.
import { once } from "node:events";
import { get } from "node:http";
import { constants } from "node:http2";
import { setTimeout } from "node:timers/promises";
import { mixAsync } from "array-mixer/stream";
import { describe, expect, test } from "vitest";
import { serve } from "../../support/http.js";
import { collect } from "../../support/iterables.js";
import { readers, readOut, textOf } from "../../support/readers.js";
import { event } from "../../support/scripts.js";
import { http2Request } from "../../support/socket-sources.js";

const PREMATURE = expect.objectContaining({
  code: "ERR_STREAM_PREMATURE_CLOSE",
  message: "Premature close",
});

async function exchange(method) {
  const [server, client] = await http2Request(method);
  const [peer] = await once(server, "stream");
  peer.respond();
  await once(client, "response");
  return { client, peer };
}

/** The server sends `chunks` and ends, and the client has all of them and has read none. */
async function wholeResponse(method, chunks) {
  const { client, peer } = await exchange(method);
  for (const chunk of chunks) await new Promise((resolve) => peer.write(chunk, resolve));
  peer.end();
  await expect.poll(() => client.closed, { interval: 5 }).toBe(true);
  return client;
}

describe.each(Object.keys(readers))("through %s", (reader) => {
  async function outcomeOf(source, acted) {
    const errors = [];
    return [await readOut(await readers[reader]({ source, acted }, errors)), errors];
  }

  test.each([
    ["a response whose session is lost", "GET", "client", (peer) => peer.session.destroy()],
    [
      "a response that is cancelled",
      "POST",
      "client",
      (peer) => peer.close(constants.NGHTTP2_CANCEL),
    ],
    ["a response that is reset during the upload", "POST", "client", (peer) => peer.destroy()],
    ["a server's stream whose client left", "POST", "peer", (client) => client.destroy()],
  ])("%s throws", async (_, method, side, cutOff) => {
    const ends = await exchange(method);
    const [source, other] = side === "client" ? [ends.client, ends.peer] : [ends.peer, ends.client];
    await new Promise((resolve) => other.write("a", resolve));
    const acted = Promise.race([event(source, "aborted"), event(source, "close")]).then(() =>
      setTimeout(5),
    );
    const outcome = outcomeOf(source, acted);
    cutOff(other);
    expect((await outcome)[1]).toEqual([PREMATURE]);
  });

  test.each(["request", "stream"])(
    "a %s whose client left before the call throws",
    async (name) => {
      const [server, client] = await http2Request("POST");
      const [source] = await once(server, name);
      await Promise.all([event(source, "aborted"), client.destroy()]);
      expect(await outcomeOf(source)).toEqual(["", [PREMATURE]]);
    },
  );

  test("an HTTP/1 response that was destroyed before the call throws", async () => {
    const [source] = await once(get(await serve((_, own) => own.flushHeaders())), "response");
    await event(source.destroy(), "close");
    expect(await outcomeOf(source)).toEqual(["", [PREMATURE]]);
  });

  test.each(["GET", "POST"])(
    "an answer to %s that was whole before the call ends",
    async (method) => {
      expect(await outcomeOf(await wholeResponse(method, ["a", "b"]))).toEqual(["ab", []]);
    },
  );

  test("a stated limit: an answer to POST that was cut off before the call ends", async () => {
    const { client, peer } = await exchange("POST");
    await Promise.all([event(client, "aborted"), peer.destroy()]);
    expect(await outcomeOf(client)).toEqual(["", []]);
  });

  test("a whole response still throws what its own iterator does", async () => {
    const source = await wholeResponse("GET", ["{"]);
    source[Symbol.asyncIterator] = async function* () {
      for await (const chunk of this.iterator()) yield JSON.parse(chunk);
    };
    expect(await outcomeOf(source)).toEqual(["", [expect.any(SyntaxError)]]);
  });
});

test("a whole response that is destroyed before all of it is read throws", async () => {
  const source = await wholeResponse("GET", ["a"]);
  const mixed = mixAsync([1, source]);
  expect(textOf([(await mixed.next()).value])).toBe("a");
  // Only the newest Node gives chunks one by one, so this puts one back for the others.
  source.unshift("b");
  source.destroy();
  await expect(collect(mixed)).rejects.toEqual(PREMATURE);
});
