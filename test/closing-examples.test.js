// The manual's examples that promise to leave nothing running, from their own text.
import { execFile } from "node:child_process";
import { PassThrough } from "node:stream";
import { promisify } from "node:util";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { scriptsOf } from "./support/examples.js";
import { named } from "./support/helpers.js";
import { serve } from "./support/http.js";
import { collect } from "./support/iterables.js";
import { openAiFor } from "./support/library-sources.js";
import { broken, TEXT } from "./support/scripts.js";
import { runExample } from "./support/swap.js";

const scripts = scriptsOf("docs/streams.md");

describe("Leave nothing running", () => {
  const CHILDREN = {
    ends: `process.stdout.write(${JSON.stringify(TEXT.ends)})`,
    stalls: 'console.log("a"); setTimeout(() => {}, 100_000)',
    floods: 'console.log("line\\n".repeat(500_000)); setTimeout(() => {}, 100_000)',
  };

  const PAGES = {
    ends: (response) => response.end("page"),
    "ends in two chunks": (response) =>
      response.write("pa", () => setTimeout(() => response.end("ge"), 50)),
    stalls: (response) => response.write("page"),
    empty: (response) => response.writeHead(204).end(),
    fails: (response) => response.writeHead(503).write("busy"),
    hangs() {},
  };

  /** Runs the example in a process that must exit by itself, once the servers see it leave. */
  async function outcomeOf({ page = "stalls", chat = "stalls", child = "floods", ...more }) {
    const { afterThree = "", deadline = "60_000", ...settings } = more;
    const { baseURL, responses } = await openAiFor(chat);
    const url = await serve((_, response) => {
      responses.push(response);
      PAGES[page](response);
    });
    const call = { url, command: process.execPath, args: ["-e", CHILDREN[child]], ...settings };
    const program = `${scripts["Leave nothing running"].replace("60_000", deadline)}
      import OpenAI from "openai";
      const openai = new OpenAI({ baseURL: "${baseURL}", apiKey: "none", maxRetries: 0 });
      const outcome = { items: 0 };
      try {
        const all = mixAll({ ...${JSON.stringify(call)}, openai, prompt: {} });
        for await (const item of all) {
          if (++outcome.items === 3) { ${afterThree} }
        }
      } catch (error) {
        outcome.error = error.message;
      }
      console.log(JSON.stringify(outcome));
      process.stdin.resume();`;
    const running = promisify(execFile)(process.execPath, ["--input-type=module", "-e", program], {
      timeout: 50_000,
    });
    await Promise.race([
      running,
      new Promise((resolve) => running.child.stdout.once("data", resolve)),
    ]);
    // Its exit would close the requests too, so its input keeps it alive until they have closed.
    await expect
      .poll(() => responses.every(({ closed }) => closed), { timeout: 10_000 })
      .toBe(true);
    running.child.stdin.end();
    const { stdout, stderr } = await running;
    expect(stderr).toBe("");
    return { ...JSON.parse(stdout), requests: responses.length };
  }

  const aborted = expect.stringMatching(/aborted/);

  test.each([
    ["ends", { page: "ends", chat: "ends", child: "ends" }, { items: 8 }],
    ["has an empty page", { page: "empty", chat: "ends", child: "ends" }, { items: 7 }],
    ["is left by a break", { afterThree: "break" }, { items: 3 }],
    ["is left by a throw", { afterThree: 'throw Error("own")' }, { items: 3, error: "own" }],
    ["reaches its limit before any turn", { limit: 0 }, { items: 0 }],
    ["reaches its limit before two turns", { limit: 1 }, { items: 1 }],
    ["reaches its limit before one turn", { limit: 2 }, { items: 2 }],
    ["has a failing page", { page: "fails" }, { error: expect.stringMatching(/503/), requests: 1 }],
    ["has a failing chat", { chat: "fails" }, { error: expect.stringMatching(/429/) }],
    [
      "has no such command",
      { command: "no-such-command" },
      { error: "spawn no-such-command ENOENT" },
    ],
  ])("nothing runs on when the mix %s", async (_, settings, outcome) => {
    expect(await outcomeOf(settings)).toEqual({ items: 0, requests: 2, ...outcome });
  });

  test.each([
    ["page", { page: "hangs" }],
    ["chat", { page: "ends", child: "ends" }],
    ["child", { page: "ends", chat: "ends", child: "stalls" }],
    [
      "child before a page's last chunk",
      { page: "ends in two chunks", chat: "ends", child: "stalls" },
    ],
  ])("a %s that hangs is stopped at the deadline, with an error", async (_, settings) => {
    expect(await outcomeOf({ ...settings, deadline: "1000" })).toMatchObject({ error: aborted });
  });

  test("its own return() waits behind a stalled read, which the deadline ends", async () => {
    const afterThree = "await Promise.all([all.next(), all.return()])";
    expect(await outcomeOf({ child: "stalls", afterThree, deadline: "3000" })).toEqual({
      items: 3,
      requests: 2,
      error: aborted,
    });
  });
});

describe("Keep-alive pings", () => {
  let source, pinged;

  beforeEach(async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const { withPings } = await runExample("docs/streams.md", "Keep-alive pings");
    source = new PassThrough({ objectMode: true });
    pinged = withPings(source, "ping");
  });

  afterEach(() => {
    const timers = vi.getTimerCount();
    vi.useRealTimers();
    expect([timers, source.destroyed]).toEqual([0, true]);
  });

  test("it pings in a silence, and ends with its source", async () => {
    const items = collect(pinged);
    for (const [item, silence] of Object.entries({ a: 14_000, b: 31_000 })) {
      source.write(item);
      await new Promise(setImmediate);
      await vi.advanceTimersByTimeAsync(silence);
    }
    source.end("c");
    expect(await items).toEqual(["a", "b", "ping", "ping", "c"]);
  });

  test("it ends for a reader that is slower than the pings", async () => {
    for (const item of named("T", 3)) source.write(item);
    source.end();
    const items = [];
    for await (const item of pinged) {
      if (items.push(item) > 9) break;
      await vi.advanceTimersByTimeAsync(60_000);
    }
    expect(items).toEqual(named("T", 3));
  });

  test("it passes on its source's error", async () => {
    source.write("a");
    expect((await pinged.next()).value).toBe("a");
    source.destroy(broken());
    await expect(pinged.next()).rejects.toThrow("broken");
  });

  test("it passes on an error that comes before the first item", async () => {
    const items = collect(pinged);
    source.destroy(broken());
    await expect(items).rejects.toThrow("broken");
  });

  test("a break closes its source", async () => {
    source.write("a");
    expect(await collect(pinged, 1)).toEqual(["a"]);
  });

  test("a reader that leaves while it waits closes its source at the next ping", async () => {
    const steps = Promise.all([pinged.next(), pinged.return()]);
    await vi.advanceTimersByTimeAsync(15_000);
    expect((await steps).map(({ done }) => done)).toEqual([false, true]);
  });
});

test("pings leave a stalled OpenAI stream open, until its signal is aborted", async () => {
  const { withPings } = await runExample("docs/streams.md", "Keep-alive pings");
  const { completions, responses } = await openAiFor("stalls");
  const leaving = new AbortController();
  const chat = await completions.create({ stream: true }, { signal: leaving.signal });
  const pinged = withPings(chat, "ping", 10);
  while ((await pinged.next()).value === "ping");
  await Promise.all([pinged.next(), pinged.return()]);
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect([chat.controller.signal.aborted, responses[0].closed]).toEqual([false, false]);
  leaving.abort();
  await expect.poll(() => responses[0].closed).toBe(true);
});
