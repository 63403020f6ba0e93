import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { run } from "./run.js";

/** Packs the package, and installs it in a project of its own that lasts for the test file. */
export function installPacked() {
  const folder = mkdtempSync(join(tmpdir(), "array-mixer-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const tarball = join(
    folder,
    run("npm", ["pack", "--loglevel=error", "--pack-destination", folder]),
  );
  writeFileSync(join(folder, "package.json"), "{}");
  run("npm", ["install", "--offline", "--no-audit", tarball], { cwd: folder });
  return { folder, tarball };
}
