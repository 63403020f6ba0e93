// Uploads to a server on loopback.
import { once } from "node:events";
import http from "node:http";
import { setTimeout } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { withResolvers } from "./helpers.js";
import { serve } from "./http.js";
import { http2Request } from "./socket-sources.js";

/** No two stretches of it are alike, so a lost or repeated chunk shows. */
export const LARGE = Array.from({ length: 50_000 }, (_, index) => `${index}`.padStart(6)).join("");

/** Begins an HTTP/1 POST. `send` makes another request on its connection, once that is free. */
export async function http1Upload(headers) {
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => agent.destroy());
  const { promise, resolve } = withResolvers();
  const url = await serve((request, response) =>
    request.method === "POST" ? resolve([request, response]) : response.end(),
  );
  const send = (options) => http.request(url, { agent, ...options }).on("error", () => {});
  const client = send({ method: "POST", headers }).on("response", (answer) => answer.resume());
  return { client, send, arrived: promise };
}

/** Each gives the upload as the server has it, and `answer`, which resolves a little after it is sent. */
export const uploads = {
  async "HTTP/1"(body) {
    const { client, arrived } = await http1Upload();
    client.end(body);
    const [source, response] = await arrived;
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

export async function answered(response) {
  await new Promise((resolve) => response.end(resolve));
  await setTimeout(20);
}
