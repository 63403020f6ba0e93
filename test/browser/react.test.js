// The React recipe of docs/pages.md, as it is written, with React's development build.
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { codeIn } from "../support/examples.js";
import { named } from "../support/helpers.js";
import { serve } from "../support/http.js";

const app = `${codeIn("docs/pages.md", "useInfiniteQuery")}
  import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
  import { StrictMode } from "react";
  import { createRoot } from "react-dom/client";
  const [root, client] = [createRoot(document.querySelector("div")), new QueryClient()];
  client.setDefaultOptions({ queries: { retry: false } });
  window.show = (user) => root.render(
    <StrictMode><QueryClientProvider client={client}><Feed user={user} /></QueryClientProvider></StrictMode>
  );`;

let browser;
let script;
beforeAll(async () => {
  browser = await launchChromium();
  const { outputFiles } = await build({
    stdin: { contents: app, loader: "tsx", resolveDir: process.cwd() },
    bundle: true,
    write: false,
    jsx: "automatic",
    jsxDev: true,
  });
  script = outputFiles[0].text;
});
afterAll(() => browser?.close());

/**
 * The user "capped" gets at most 10 posts a request, and "stuck" gets no answer about posts. The ad
 * server never answers "slow", and fails "unlucky".
 */
function answer({ url }, response) {
  const { pathname, searchParams } = new URL(url, "http://localhost");
  const { user, before, limit } = Object.fromEntries(searchParams);
  const posts = named(`${user} `, 50).map((title, index) => ({ id: 50 - index, title }));
  if (pathname === "/posts") {
    const rows = posts.filter(({ id }) => id < (before || 99)).slice(0, limit);
    if (user !== "stuck") response.end(JSON.stringify(rows.slice(0, user === "capped" ? 10 : 99)));
  } else if (pathname !== "/ads") {
    response.setHeader("content-type", "text/html").end("<!doctype html><div></div>");
  } else if (user !== "slow") {
    response.writeHead(user === "unlucky" ? 500 : 200).end('[{ "id": 50, "sponsor": "Tea" }]');
  }
}

/** Timeouts take `slowness` times as long, so that a busy machine cannot set one off. */
async function open(slowness = 1000) {
  const page = await browser.newPage();
  const complaints = [];
  page.on("console", (message) => {
    if (["warning", "error"].includes(message.type())) complaints.push(message.text());
  });
  page.on("pageerror", ({ message }) => complaints.push(message));
  await page.goto(await serve(answer));
  await page.evaluate((factor) => {
    const { timeout } = AbortSignal;
    AbortSignal.timeout = (time) => timeout.call(AbortSignal, time * factor);
  }, slowness);
  await page.addScriptTag({ content: script });
  return { page, complaints, show: (user) => page.evaluate((name) => window.show(name), user) };
}

const itemsOn = (page) => page.locator("article, aside");

/** Presses "More" once for each of `counts`, when that many items are shown. */
async function pressMore(page, counts) {
  for (const count of counts) {
    await itemsOn(page)
      .nth(count - 1)
      .waitFor();
    await page.getByRole("button", { name: "More" }).click();
  }
}

async function readToEnd(page, counts) {
  await pressMore(page, counts);
  await page.getByRole("button").waitFor({ state: "detached" });
  return itemsOn(page).allTextContents();
}

const wholeFeedOf = (user) =>
  named(`${user} `, 50).flatMap((title, index) => (index % 4 === 3 ? [title, "Tea"] : title));

test.each(["ana", "capped"])("it reads all of the feed of %s with no warning", async (user) => {
  const { page, complaints, show } = await open();
  await show(user);
  expect(await readToEnd(page, [20, 40, 60])).toEqual(wholeFeedOf(user));
  expect(complaints).toEqual([]);
});

test("it shows every post when the ad server never answers", async () => {
  const { page, complaints, show } = await open(1);
  await show("slow");
  expect(await readToEnd(page, [20, 40])).toEqual(named("slow ", 50));
  expect(complaints).toEqual(Array(3).fill(expect.stringMatching(/No ads.*TimeoutError/)));
});

test("it shows an error when the posts never come", async () => {
  const { page, show } = await open(0.01);
  await show("stuck");
  expect(await page.getByRole("alert").textContent()).toMatch(/timed out/);
});

test.each([
  ["the first page", [], "Try again", [20, 40, 60]],
  ["a later page", [20], "More", [40, 60]],
])("it can try again after %s fails", async (_, before, label, after) => {
  const { page, show } = await open();
  const failing = (url) =>
    url.pathname === "/posts" && !!url.searchParams.get("before") === before.length > 0;
  await page.route(failing, (route) => route.fulfill({ status: 503 }));
  await show("ana");
  await pressMore(page, before);
  expect(await page.getByRole("alert").textContent()).toBe("/posts answered 503");
  expect(await page.getByRole("button").allTextContents()).toEqual([label]);

  await page.unroute(failing);
  await page.getByRole("button").click();
  expect(await readToEnd(page, after)).toEqual(wholeFeedOf("ana"));
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("an abort is not reported as the ads' failure, and a failure is", async () => {
  const { page, complaints, show } = await open();
  const hasEnded = (how, path) => page.waitForEvent(how, (request) => request.url().includes(path));
  await Promise.all([hasEnded("requestfinished", "/posts"), show("slow")]);
  await Promise.all([hasEnded("requestfailed", "/ads?user=slow"), show("ana")]);
  await page.getByText("ana 16").waitFor();
  expect(complaints).toEqual([]);

  await show("unlucky");
  await page.getByText("unlucky 20").waitFor();
  expect(complaints).toContainEqual(expect.stringContaining("/ads answered 500"));
});
