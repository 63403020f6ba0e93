import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

/** Starts what `npm run playground` starts, on a free port, and reads the address that it prints. */
export async function servePlayground() {
  const server = spawn(process.execPath, ["--import=tsx", "docs/playground/build.ts", "--serve"], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  for await (const line of createInterface(server.stdout)) {
    const [url] = /http:\S+/.exec(line) ?? [];
    if (url) return { url, stop: () => server.kill() };
  }
  throw new Error("The playground ended without printing its address.");
}
