import { defineConfig } from "vitest/config";

// Generous, since some tests install a package or start a browser. No test measures time.
const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...timeouts,
          name: "node",
          include: ["test/**/*.test.js"],
          exclude: ["test/browser/**"],
          setupFiles: ["test/support/setup.js"],
          restoreMocks: true,
          typecheck: { enabled: true, tsconfig: "test/tsconfig.json" },
        },
      },
      { test: { ...timeouts, name: "browser", include: ["test/browser/*.test.js"] } },
    ],
  },
});
