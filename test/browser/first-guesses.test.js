// What the manual says in prose about a guess that goes wrong on a page.
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../support/chromium.js";

let page, browser;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
  const contents = `export * from "array-mixer/feed";
    export * from "array-mixer/stream";
    export { createElement } from "react";
    export { flushSync } from "react-dom";
    export { createRoot } from "react-dom/client";`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    globalName: "libraries",
  });
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser?.close());

test("a repeated DOM node shows once, unless it is cloned or made by a function", async () => {
  const shown = await page.evaluate(() => {
    const { interleave, mixFeed } = window.libraries;
    const holding = (...children) => {
      const node = document.createElement("div");
      node.append(...children);
      return node;
    };
    const posts = [..."abcde"].map((text) => holding(text));
    const mixed = mixFeed([2, posts], [1, [holding("-")]], { until: posts }).slice();
    const isDue = (previous, next, index) => index % 2 === 0;
    const clones = mixed.map((node) => node.cloneNode(true));
    return [mixed, clones, interleave(posts, () => holding("-"), isDue)].map(
      (nodes) => holding(...nodes).textContent,
    );
  });
  expect(shown).toEqual(["abcd-e", "ab-cd-e", "ab-cd-e"]);
});

test.each(["intersperse", "interleave"])(
  "as React children, what %s returns is empty when rendered again, unless it is spread",
  async (name) => {
    const shown = await page.evaluate((name) => {
      const { createElement, createRoot, flushSync, [name]: between } = window.libraries;
      const renderTwice = (children) => {
        const node = document.createElement("div");
        const root = createRoot(node);
        return [1, 2].map(() => {
          flushSync(() => root.render(createElement("p", null, children)));
          return node.textContent;
        });
      };
      return [between("ab", ["-"]), [...between("ab", ["-"])]].map(renderTwice);
    }, name);
    expect(shown).toEqual([
      ["a-b", ""],
      ["a-b", "a-b"],
    ]);
  },
);
