// `npm run screenshot`: retakes the README's picture of the playground.
import sharp from "sharp";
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
  // The picture ships in the package, so it is cropped and has few colours.
  const clip = { x: 38, y: 129, width: 1204, height: 435 };
  const style = ".editor .panel + .panel { visibility: hidden }"; // The crop would cut through it.
  await sharp(await page.screenshot({ clip, style, fullPage: true }))
    .png({ colours: 128, dither: 0, effort: 10, compressionLevel: 9 })
    .toFile("docs/playground.png");
  await browser.close();
} finally {
  server.stop();
}
