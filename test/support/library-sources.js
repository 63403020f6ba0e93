// Real sources from the libraries that people use, each made for one of the scripts.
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
  return { completions, responses };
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

export const librarySources = {
  "an OpenAI chat stream": openAiStream,
  "a stream of readable-stream 3": (script) =>
    libraryStream(new readableStream.PassThrough(), script),
  "a stream of streamx": (script) => libraryStream(new streamx.PassThrough(), script),
};
