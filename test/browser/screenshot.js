// `npm run screenshot`: retakes the README's picture of the playground.
import { launchChromium } from "../support/chromium.js";
import { servePlayground } from "../support/playground.js";

const server = await servePlayground();
try {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1280, height: 740 } });
  await page.goto(server.url);
  // Too few ads, so that the picture has repeated and left-out items to show.
  await page.getByLabel("Items").nth(1).fill("🍕 🎧 👟");
  await page.getByLabel("Items").nth(1).blur();
  await page.screenshot({ path: "docs/playground.png", fullPage: true });
  await browser.close();
} finally {
  server.stop();
}
