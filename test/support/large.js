import { test } from "vitest";

/** A test whose size is its point. It would run for a minute on each mutant, so those skip it. */
export const largeTest = test.skipIf(process.env.MUTATING);
