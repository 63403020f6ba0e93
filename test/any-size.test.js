// Every example keeps its promise, whatever the lengths of the lists that a reader puts in.
//
// promises/ has one entry for each example. It is a sentence that says why it is not run here, or:
//
//   lists      the names to swap, the main list first
//   every      how many items of the main list there are for one of another list, when they fit
//   also       more lengths to try for the other lists
//   literals   for a list that the example writes in place, its text
//   given      gives the values for the example, if those are not just the lists
//   holds      gets the lists with what the example showed and declared, and then those values
import { describe, expect, test } from "vitest";
import { evenly } from "./promises/evenly.js";
import { feeds } from "./promises/feeds.js";
import { hovers } from "./promises/hovers.js";
import { paging } from "./promises/pages.js";
import { readme } from "./promises/readme.js";
import { recipes } from "./promises/recipes.js";
import { migrating, options, reference } from "./promises/reference.js";
import { streams } from "./promises/streams.js";
import { hoverExamples, pages, scriptsOf } from "./support/examples.js";
import { named } from "./support/helpers.js";
import { withSwapped } from "./support/swap.js";

const promisesBy = {
  "README.md": readme,
  "docs/evenly.md": evenly,
  "docs/feeds.md": feeds,
  "docs/migrating.md": migrating,
  "docs/options.md": options,
  "docs/pages.md": paging,
  "docs/recipes.md": recipes,
  "docs/reference.md": reference,
  "docs/streams.md": streams,
  hovers,
};

/** The main list at every length from 0 to 30, with each other list empty, short, fitting and long. */
function* listsFor({ lists: [main, ...others], every = 2, also = [] }) {
  for (let length = 0; length <= 30; length++) {
    const lengths = [...new Set([0, 1, Math.ceil(length / every), 2 * length + 5, ...also])];
    yield* others.reduce(
      (cases, name) =>
        cases.flatMap((lists) => lengths.map((own) => ({ ...lists, [name]: named(name, own) }))),
      [{ [main]: named(main, length) }],
    );
  }
}

function withNames(code, literals = {}) {
  for (const [name, text] of Object.entries(literals)) code = code.replace(text, name);
  return code;
}

describe.each([...pages, "hovers"])("%s", (page) => {
  const scripts = page === "hovers" ? hoverExamples() : scriptsOf(page);
  const promises = promisesBy[page] ?? {};

  test("has no example that is unaccounted for", () => {
    expect(Object.keys(scripts).sort()).toEqual(Object.keys(promises).sort());
  });

  const runnable = Object.entries(promises).filter(([, promise]) => typeof promise !== "string");
  test.each(runnable)("%s holds at any size", async (title, promise) => {
    const { literals, given = (lists) => lists, holds } = promise;
    let run;
    for (const lists of listsFor(promise)) {
      try {
        const values = await given(structuredClone(lists));
        run ??= withSwapped(withNames(scripts[title], literals), Object.keys(values));
        await holds({ ...(await run(values)), ...lists }, values);
      } catch (error) {
        const sizes = Object.entries(lists).map(([name, { length }]) => `${length} ${name}`);
        throw new Error(`With ${sizes.join(", ")}: ${error.message}`, { cause: error });
      }
    }
  });
});

test("each recipe that has posts names them in one line", () => {
  const withPosts = Object.values(scriptsOf("docs/recipes.md")).filter((code) =>
    /posts/.test(code),
  );
  expect(withPosts).not.toEqual([]);
  for (const code of withPosts) expect(code).toMatch(/^const posts = .*;$/m);
});
