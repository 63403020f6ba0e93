// Builds the playground into docs/playground/site/. With --serve, also serves it on loopback.
import { copyFile, rm } from "node:fs/promises";
import { basename } from "node:path";
import { context } from "esbuild";

const site = "docs/playground/site";
const copied = ["docs/playground/index.html", "docs/logo.svg", "release/array-mixer.umd.js"];

await rm(site, { recursive: true, force: true });
const bundler = await context({
  entryPoints: ["docs/playground/main.ts", "docs/playground/style.css"],
  outdir: site,
  bundle: true,
  // A classic script, so that the page also opens straight from a disk.
  format: "iife",
  target: "es2022",
});
await bundler.rebuild();
for (const path of copied) await copyFile(path, `${site}/${basename(path)}`);

if (process.argv.includes("--serve")) {
  const host = "127.0.0.1";
  const { port } = await bundler.serve({
    host,
    servedir: site,
    ...(process.env.PORT && { port: Number(process.env.PORT) }),
  });
  console.log(`Playground: http://${host}:${port}/`);
} else {
  await bundler.dispose();
  console.log(`Playground built in ${site}/`);
}
