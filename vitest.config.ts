import { fileURLToPath } from "node:url";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

// Generous, since some tests install a package or start a browser. No test measures time.
const common = {
  // A longer search by `RUNS` takes as long as it needs.
  testTimeout: process.env.RUNS ? 0 : 120_000,
  hookTimeout: 120_000,
  setupFiles: ["test/support/setup.js"],
  restoreMocks: true,
};

const behaviour = ["test/array-mixer.test.js", "test/{core,feed,stream}/**/*.test.js"];

const rootBehaviour = ["test/array-mixer.test.js", "test/core/{arguments,shuffle}.test.js"];

const entries = {
  "array-mixer": "src/array-mixer.ts",
  "array-mixer/feed": "src/feed/index.ts",
  "array-mixer/stream": "src/stream/index.ts",
};

/** Behaviour, with the package's names pointed at src/, so that it needs no build. */
export const source = {
  test: {
    ...common,
    name: "source",
    include: behaviour,
    alias: Object.entries(entries).map(([name, path]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(path, import.meta.url)),
    })),
  },
} satisfies TestProjectInlineConfiguration;

// In the other projects, "array-mixer" is release/.
export default defineConfig({
  test: {
    coverage: { include: ["src/**"], reporter: ["text"], thresholds: { 100: true } },
    projects: [
      source,
      {
        test: {
          ...common,
          name: "package",
          include: ["test/*.test.js", "test/playground/*.test.js"],
          exclude: behaviour,
          typecheck: { enabled: true, tsconfig: "test/tsconfig.json" },
        },
      },
      { test: { ...common, name: "release", include: rootBehaviour } },
      { test: { ...common, name: "browser", include: ["test/browser/*.test.js"] } },
      { test: { ...common, name: "runtimes", include: ["test/runtimes/*.test.js"] } },
    ],
  },
});
