// Real sources from the libraries that people use, each made for one of the scripts.
import { PassThrough, pipeline } from "node:stream";
import { Minipass } from "minipass";
import OpenAI from "openai";
import readableStream from "readable-stream";
import streamx from "streamx";
import { serve } from "./http.js";
import { event, linesOf, writtenLater } from "./scripts.js";

function sendChunk(response, delta, finish_reason = null) {
  const choices = [{ index: 0, delta: { role: "assistant", ...delta }, finish_reason }];
  response.write(`data: ${JSON.stringify({ id: "chat", choices })}\n\n`);
}

/** An OpenAI client whose server is on loopback. `responses` are that server's. */
export async function openAiFor(script) {
  const responses = [];
  const baseURL = await serve((_, response) => {
    responses.push(response);
    if (script === "fails") return response.writeHead(429).end();
    response.writeHead(200, { "content-type": "text/event-stream" });
    for (const content of linesOf(script)) sendChunk(response, { content });
    if (script === "stalls") return;
    sendChunk(response, {}, "stop");
    response.end("data: [DONE]\n\n");
  });
  const { completions } = new OpenAI({ baseURL, apiKey: "none", maxRetries: 0 }).chat;
  return { baseURL, completions, responses };
}

async function openAiStream(script) {
  const { completions, responses } = await openAiFor(script);
  const source = completions.stream({ model: "any", messages: [] });
  return {
    source,
    acted: event(source, script === "stalls" ? "chunk" : "end"),
    error: /429|terminated/,
    isClosed: () => source.ended && responses.every(({ closed }) => closed),
    fail: () => responses[0].destroy(),
  };
}

const libraryStream = (source, script) => ({
  ...writtenLater(source, script),
  isClosed: () => source.destroyed || source._readableState.endEmitted,
});

/** It fails as it does when its upstream is destroyed. A `break` only pauses it. */
function minipassInPipeline(script) {
  const [upstream, source] = [new PassThrough(), new Minipass()];
  pipeline(upstream, source, () => {});
  const fail = () => upstream.destroy();
  return {
    source,
    acted: writtenLater(upstream, script, fail).acted,
    error: /Premature close/,
    isClosed: () => source.destroyed || !source.listenerCount("data"),
    fail,
  };
}

export const librarySources = {
  "an OpenAI chat stream": openAiStream,
  "a stream of readable-stream 3": (script) =>
    libraryStream(new readableStream.PassThrough(), script),
  "a stream of streamx": (script) => libraryStream(new streamx.PassThrough(), script),
  "a Minipass stream": minipassInPipeline,
};
