// Sources that people really have, each made for one of the scripts.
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
import { PassThrough, Writable } from "node:stream";
import { setImmediate, setTimeout } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { librarySources } from "./library-sources.js";
import { broken, event, linesOf, TEXT, writtenLater } from "./scripts.js";
import { socketSources } from "./socket-sources.js";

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

function webStream(script, Kind = ReadableStream) {
  let isOver = script !== "stalls";
  let controller;
  const source = new Kind({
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
  return {
    source,
    acted: setImmediate(),
    isClosed: () => isOver && !source.locked,
    fail,
    nudge: () => controller.enqueue("z"),
  };
}

class Shouting extends ReadableStream {
  async *[Symbol.asyncIterator]() {
    for await (const chunk of this.values()) yield chunk.toUpperCase();
  }
}

/** As in Safari 26. A plain loop there is written with a reader, which `values` stands in for. */
function withoutIterator(script) {
  const real = webStream(script);
  real.source[Symbol.asyncIterator] = undefined;
  return { ...real, plain: () => real.source.values() };
}

/** A Node stream that `prepare` gets first. */
function nodeStream(script, prepare, Kind = PassThrough) {
  const source = new Kind();
  return { isClosed: () => source.closed, ...prepare(source), ...writtenLater(source, script) };
}

function flowing(source) {
  let heard = "";
  source.on("data", (chunk) => (heard += chunk));
  return { heard: () => heard };
}

/** A pipe that is always full resumes its source after each chunk. */
function piped(source) {
  let heard = "";
  const write = (chunk, _, done) => {
    heard += chunk;
    process.nextTick(done);
  };
  source.pipe(new Writable({ highWaterMark: 1, write }));
  return { heard: () => heard };
}

function keptOpen(source) {
  source[Symbol.asyncIterator] = () => source.iterator({ destroyOnReturn: false });
  return { isClosed: () => true, otherEnd: () => source.writable, afterBreak: true };
}

class ShoutingNodeStream extends PassThrough {
  async *[Symbol.asyncIterator]() {
    for await (const chunk of super[Symbol.asyncIterator]()) yield `${chunk}`.toUpperCase();
  }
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
  "a web stream with no iterator": withoutIterator,
  "a web stream with its own iterator": (script) => webStream(script, Shouting),
  "a child's stdout": childOutput,
  "a Node stream that flows to a listener": (script) => nodeStream(script, flowing),
  "a Node stream that flows to nobody": (script) => nodeStream(script, (own) => void own.resume()),
  "a Node stream that is piped": (script) => nodeStream(script, piped),
  "a Node stream that a break keeps open": (script) => nodeStream(script, keptOpen),
  "a Node stream with its own iterator": (script) =>
    nodeStream(script, () => {}, ShoutingNodeStream),
  ...socketSources,
  ...librarySources,
};
