// Real sources with a peer on loopback, each made for one of the scripts.
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { setTimeout } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { withResolvers } from "./helpers.js";
import { serve } from "./http.js";
import { broken, event, TEXT } from "./scripts.js";

const play = (writable, script) => writable[script === "ends" ? "end" : "write"](TEXT[script]);

async function listen(server) {
  onTestFinished(() => server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/** `get` gives the body of the response to a URL. */
async function download(script, get) {
  let response;
  const url = await serve((_, own) => {
    response = own;
    response.flushHeaders();
    play(response, script);
  });
  const source = await get(url);
  const fail = () => response.destroy();
  if (script === "fails") fail();
  return {
    source,
    acted: setTimeout(20),
    error: /terminated|aborted/,
    isClosed: () => response.closed && !source.locked,
    fail,
  };
}

/** The server answers 413 once it has left the request. */
function upload(script, client, [request, response], status) {
  const fail = () => client.destroy();
  if (script === "fails") fail();
  return {
    source: request,
    acted: setTimeout(20),
    error: /aborted|Premature close/,
    isClosed: () => request.destroyed || request.readableEnded,
    fail,
    otherEnd() {
      response.writeHead(413).end();
      return status;
    },
    afterBreak: 413,
  };
}

async function httpUpload(script) {
  const { promise, resolve } = withResolvers();
  const client = http.request(await serve((...pair) => resolve(pair)), { method: "POST" });
  const status = once(client, "response").then(
    ([{ statusCode }]) => statusCode,
    ({ message }) => message,
  );
  client.on("error", () => {}).flushHeaders();
  play(client, script);
  return upload(script, client, await promise, status);
}

export async function http2Request(method) {
  const server = http2.createServer();
  const session = http2.connect(`http://127.0.0.1:${await listen(server)}`);
  onTestFinished(() => session.destroy());
  return [server, session.request({ ":method": method })];
}

/** With "POST", the answer comes while the upload is still open. */
async function http2Download(script, method) {
  const [server, source] = await http2Request(method);
  const [peer] = await once(server, "stream");
  const fail = () => peer.destroy(broken());
  peer.on("error", () => {}).respond();
  if (script === "fails") fail();
  else play(peer, script);
  return {
    source,
    acted: setTimeout(20),
    error: /Premature close/,
    isClosed: () => source.destroyed && peer.destroyed,
    fail,
  };
}

async function http2Upload(script) {
  const [server, client] = await http2Request("POST");
  const status = Promise.race([
    event(client, "response").then((headers) => headers[":status"]),
    event(client, "close").then(() => "closed"),
  ]);
  play(client, script);
  return upload(script, client, await once(server, "request"), status);
}

async function tcpSocket(script) {
  const server = net.createServer();
  const source = net.connect(await listen(server), "127.0.0.1");
  const [[peer]] = await Promise.all([once(server, "connection"), once(source, "connect")]);
  const fail = () => peer.resetAndDestroy();
  if (script === "fails") fail();
  else play(peer.resume(), script);
  peer.on("error", () => {});
  return {
    source,
    acted: setTimeout(20),
    error: /ECONNRESET/,
    isClosed: () => source.closed && peer.closed,
    fail,
  };
}

export const socketSources = {
  "a fetch body": (script) => download(script, async (url) => (await fetch(url)).body),
  "an HTTP response": (script) =>
    download(script, async (url) => (await once(http.get(url), "response"))[0]),
  "an HTTP request": httpUpload,
  "an HTTP/2 request": http2Upload,
  "an HTTP/2 response": (script) => http2Download(script, "GET"),
  "an HTTP/2 response that comes before its upload ends": (script) => http2Download(script, "POST"),
  "a TCP socket": tcpSocket,
};
