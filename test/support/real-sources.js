// Sources that people really have. Each is made for one script:
//
//   "ends"     gives a, b and c, and ends
//   "stalls"   gives a, and waits; `fail()` then makes it fail
//   "fails"    fails before it gives anything
//
// `acted` settles when the source has done all that it does without being read.
import { execFileSync, spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import {
  closeSync,
  createReadStream,
  mkdtempSync,
  openSync,
  rmSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { setImmediate, setTimeout } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { serve } from "./http.js";

const broken = () => new Error("broken");
const TEXT = { ends: "a\nb\nc\n", stalls: "a\n", fails: "" };
const linesOf = (script) => TEXT[script].split("\n").slice(0, -1);

/** Unlike `once`, it does not listen for "error", which would hide a missing listener. */
const event = (emitter, name) => new Promise((resolve) => emitter.once(name, resolve));

export function temporaryPath() {
  const folder = mkdtempSync(join(tmpdir(), "array-mixer-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "file");
}

function fileStream(script) {
  const path = temporaryPath();
  let pipe;
  if (script === "ends") writeFileSync(path, TEXT.ends);
  if (script === "stalls") {
    execFileSync("mkfifo", [path]);
    pipe = openSync(path, "r+");
    writeSync(pipe, TEXT.stalls);
    onTestFinished(() => closeSync(pipe));
  }
  const source = createReadStream(path);
  return {
    source,
    acted: event(source, script === "fails" ? "close" : "open"),
    error: script === "fails" ? /ENOENT/ : /broken/,
    isClosed() {
      // Node finishes closing a file only when the read in the system has returned.
      if (pipe && source.destroyed) writeSync(pipe, "z");
      return source.closed;
    },
    fail() {
      source.destroy(broken());
      writeSync(pipe, "z");
    },
  };
}

function readline(script) {
  const input = new PassThrough();
  const source = createInterface({ input });
  const acted = setImmediate().then(() => {
    if (script === "fails") input.destroy(broken());
    else input[script === "ends" ? "end" : "write"](TEXT[script]);
    return setImmediate();
  });
  return {
    source,
    acted,
    isClosed: () => source.listenerCount("line") === 0,
    fail: () => input.destroy(broken()),
  };
}

function events(script) {
  const bus = new EventEmitter();
  const fail = () => bus.emit("error", broken());
  const source = on(bus, "line", { close: ["end"] });
  const acted = setImmediate().then(() => {
    for (const line of linesOf(script)) bus.emit("line", line);
    if (script === "ends") bus.emit("end");
    if (script === "fails") fail();
  });
  return { source, acted, isClosed: () => bus.listenerCount("line") === 0, fail };
}

function webStream(script) {
  let isOver = script !== "stalls";
  let controller;
  const source = new ReadableStream({
    start: (own) => (controller = own),
    cancel: () => (isOver = true),
  });
  const fail = () => {
    isOver = true;
    controller.error(broken());
  };
  for (const line of linesOf(script)) controller.enqueue(line);
  if (script === "ends") controller.close();
  if (script === "fails") fail();
  return { source, acted: setImmediate(), isClosed: () => isOver && !source.locked, fail };
}

async function fetchBody(script) {
  let response;
  const url = await serve((_, own) => {
    response = own;
    response.flushHeaders();
    response[script === "ends" ? "end" : "write"](TEXT[script]);
  });
  const { body: source } = await fetch(url);
  const fail = () => response.destroy();
  if (script === "fails") fail();
  return {
    source,
    acted: setTimeout(20),
    error: /terminated/,
    isClosed: () => response.closed && !source.locked,
    fail,
  };
}

function childOutput(script) {
  const wait = script === "ends" ? "" : "setInterval(() => {}, 1000)";
  const program = `process.stdout.write(${JSON.stringify(TEXT[script])}); ${wait}`;
  const child = spawn(process.execPath, ["-e", program], { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => child.kill());
  const source = child.stdout;
  const fail = () => source.destroy(broken());
  const acted = once(child, script === "ends" ? "exit" : "spawn").then(() => {
    if (script === "fails") fail();
    return setTimeout(20);
  });
  return { source, acted, isClosed: () => source.closed, fail };
}

export const realSources = {
  "a file stream": fileStream,
  readline,
  "events.on": events,
  "a web stream": webStream,
  "a fetch body": fetchBody,
  "a child's stdout": childOutput,
};
