import { source } from "../../vitest.config.ts";

// A mutant that makes a test hang is dead, and there is no need to wait long for that.
export default { test: { ...source.test, testTimeout: 20_000 } };
