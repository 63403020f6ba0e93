// The built package in a process of its own, whose heap is too small to hide a leak.
import { expect, test } from "vitest";
import { runModule } from "./support/run.js";

test.each(["mixLazy", "mixAsync"])(
  "three million items pass through %s under a 32 MB heap",
  (name) => {
    const program = `import { ${name} } from "array-mixer/stream";
      const rows = { *[Symbol.iterator]() { for (let id = 0; id < 1e6; id++) yield { id }; } };
      let count = 0;
      for await (const row of ${name}([9, rows], [1, [0]], { fill: "repeat", limit: 3e6 })) count++;
      console.log(count);`;
    expect(runModule(program, ["--max-old-space-size=32"])).toBe("3000000");
  },
);

test.each([
  [
    "a fast input beside a stalled one",
    "mux.in(count(2e6)); for await (const item of mux.out().generator) if (++done === 2e6) break;",
  ],
  [
    "inputs that come and go with no output",
    "for (; done < 2e6; done += 4) { const remove = mux.in(count(1)); await 0; remove(); }",
  ],
  [
    "outputs that come and go",
    "for (; done < 2e6; done += 4) { const { generator } = mux.out(); generator.next(); await generator.return(); }",
  ],
])("memory stays flat with %s", (_, body) => {
  const program = `import { AsyncMux } from "array-mixer/stream";
    async function* count(length) { for (let id = 0; id < length; id++) yield { id }; }
    const mux = new AsyncMux();
    mux.in((async function* () { await new Promise(() => {}); })());
    let done = 0;
    ${body}
    console.log(done);`;
  expect(runModule(program, ["--max-old-space-size=16"])).toBe("2000000");
});

test("a fetch body that waits for its turn outlives a collection of its response", () => {
  const program = `import { mixAsync } from "array-mixer/stream";
    import { once } from "node:events";
    import { createServer } from "node:http";
    import { setTimeout } from "node:timers/promises";
    const server = createServer((_, response) => response.end("hello")).listen(0, "127.0.0.1");
    await once(server, "listening");
    const getBody = async () => (await fetch("http://127.0.0.1:" + server.address().port)).body;
    async function* collecting() { for (let run = 0; run < 5; run++) gc(await setTimeout(10)); }
    for await (const chunk of mixAsync([1, collecting()], [1, await getBody()])) process.stdout.write(chunk);
    server.close().closeAllConnections();`;
  expect(runModule(program, ["--expose-gc"])).toBe("hello");
});
