import { source } from "../../vitest.config.ts";

// The tests run once for each mutant, so they search less and do not wait long for one that hangs.
export default {
  test: {
    ...source.test,
    env: { MUTATING: "1", RUNS: "100" },
    testTimeout: 4000,
    // A database takes seconds to start.
    exclude: ["**/real.test.js", "**/sql.test.js"],
  },
};
