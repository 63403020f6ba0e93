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

/** The ad server never answers the user "slow", and fails the user "unlucky". */
function answer({ url }, response) {
  const { pathname, searchParams } = new URL(url, "http://localhost");
  const { user, before, limit } = Object.fromEntries(searchParams);
  const posts = named(`${user} `, 50).map((title, index) => ({ id: 50 - index, title }));
  if (pathname === "/posts") {
    response.end(JSON.stringify(posts.filter(({ id }) => id < (before || 99)).slice(0, limit)));
  } else if (pathname !== "/ads") {
    response.setHeader("content-type", "text/html").end("<!doctype html><div></div>");
  } else if (user !== "slow") {
    response.writeHead(user === "unlucky" ? 500 : 200).end('[{ "id": 50, "sponsor": "Tea" }]');
  }
}

async function open() {
  const page = await browser.newPage();
  const complaints = [];
  page.on("console", (message) => {
    if (["warning", "error"].includes(message.type())) complaints.push(message.text());
  });
  page.on("pageerror", ({ message }) => complaints.push(message));
  await page.goto(await serve(answer));
  await page.addScriptTag({ content: script });
  return { page, complaints, show: (user) => page.evaluate((name) => window.show(name), user) };
}

test("it reads to the end of the feed with no warning", async () => {
  const { page, complaints, show } = await open();
  const items = page.locator("article, aside");
  await show("ana");
  for (const count of [20, 40, 60]) {
    await items.nth(count - 1).waitFor();
    await page.getByRole("button", { name: "More" }).click();
  }
  await page.getByRole("button").waitFor({ state: "detached" });
  expect(await items.allTextContents()).toEqual(
    named("ana ", 50).flatMap((title, index) => (index % 4 === 3 ? [title, "Tea"] : title)),
  );
  expect(complaints).toEqual([]);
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
