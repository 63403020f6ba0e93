import { readFileSync } from "node:fs";
import { seeded } from "array-mixer/feed";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { serve } from "../support/http.js";

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

test("a script tag adds one global, and ArrayMixer.arrayMixer mixes", async () => {
  const page = await browser.newPage();
  const globals = () => page.evaluate(() => Object.keys(window));
  const before = await globals();
  await page.addScriptTag({ path: "release/array-mixer.umd.js" });
  expect((await globals()).filter((name) => !before.includes(name))).toEqual(["ArrayMixer"]);
  const mixed = await page.evaluate(() =>
    window.ArrayMixer.arrayMixer([2, [1, 2, 3, 4]], [1, [8, 9]]),
  );
  expect(mixed).toEqual([1, 2, 8, 3, 4, 9]);
});

test.each([
  "array-mixer feed stream",
  "array-mixer stream feed",
  "feed array-mixer stream",
  "feed stream array-mixer",
  "stream array-mixer feed",
  "stream feed array-mixer",
])("script tags for %s each add their names to the one global", async (order) => {
  const page = await browser.newPage();
  const names = [];
  for (const file of order.split(" ")) {
    await page.addScriptTag({ path: `release/${file}.umd.js` });
    names.push(...Object.keys(await import(`../../release/${file}.es.js`)));
    expect((await page.evaluate(() => Object.keys(window.ArrayMixer))).sort()).toEqual(
      names.sort(),
    );
  }
  const mixed = await page.evaluate(async () => {
    const { arrayMixer, mixEvenly, mixFeed, mixLazy, mixPages } = window.ArrayMixer;
    const posts = arrayMixer([1, [...mixLazy([1, mixEvenly([[1, 3], [2]])])]]);
    const feed = mixPages([1, mixFeed([2, posts], [1, ["ad"]], { until: posts }).slice()]);
    return (await feed((await feed("", 1)).cursor, 9)).items;
  });
  expect(mixed).toEqual([2, "ad", 3]);
});

test("the README's script tags run as they stand", async () => {
  const blocks = [...readFileSync("README.md", "utf8").matchAll(/^```html\n(.*?)^```/gms)];
  expect(blocks).toHaveLength(2);
  for (const [, html] of blocks) {
    const url = await serve(({ url }, response) => {
      const [, file] = /^\/node_modules\/array-mixer\/(release\/[\w.-]+)$/.exec(url) ?? [];
      response.setHeader("content-type", file ? "text/javascript" : "text/html");
      response.end(file ? readFileSync(file) : html);
    });
    const page = await browser.newPage();
    const logged = page.waitForEvent("console");
    await page.goto(url);
    expect(await (await logged).args()[0].jsonValue()).toEqual([1, 2, "ad", 3]);
  }
});

/** Runs `action` in a page, on the exports of one of release/'s ES modules. */
async function withModule(file, action) {
  const page = await browser.newPage();
  const url = `data:text/javascript;base64,${readFileSync(`release/${file}`, "base64")}`;
  // As text, since Vitest rewrites an import() in this file.
  return page.evaluate(action, await page.evaluateHandle(`import("${url}")`));
}

test("a mix goes through native iterator helpers, which close its sources", async () => {
  const outcome = await withModule("stream.es.js", ({ cycle, intersperse, mixLazy }) => {
    let closings = 0;
    function* numbers() {
      try {
        for (let number = 1; ; number++) yield number;
      } finally {
        closings++;
      }
    }
    const mixed = mixLazy([2, numbers().map((number) => number * 10)], [1, cycle("ab")]);
    const items = intersperse(mixed.drop(1).take(5), "-").map(String).toArray();
    return { text: items.join(""), closings };
  });
  expect(outcome).toEqual({ text: "20-a-30-40-b", closings: 1 });
});

test("a seed gives the order that it gives in Node", async () => {
  const numbers = await withModule("feed.es.js", (feed) =>
    Array.from({ length: 50 }, feed.seeded("user-42")),
  );
  expect(numbers).toEqual(Array.from({ length: 50 }, seeded("user-42")));
});
