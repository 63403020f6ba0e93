import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../support/chromium.js";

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
