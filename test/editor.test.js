import ts from "typescript";
import { expect, test } from "vitest";
import { codeIn } from "./support/examples.js";
import { editorFor } from "./support/language-service.js";

/** What each function's hover must say it does, and what surprises. */
const mixes = {
  arrayMixer: [/Interleaves arrays/, /repeated or left out/],
  mixFeed: [/read-only view/, /repeated or left out/, /not an array.*`feed\.slice\(\)`/],
  mixRemote: [/not in memory/, /repeated or left out/],
  mixPages: [/Pages a mix by cursor/, /neither secret nor signed/],
  mixLazy: [/generator over any iterables/, /defaults to "skip"/],
  mixAsync: [/may be async/, /slow source makes the whole mix wait/],
};
const forms = [
  "[2, posts]",
  '[2, posts], { fill: "skip" }',
  "[2, posts], [1, ads]",
  '[2, posts], [1, ads], { fill: "skip" }',
];
const calls = [
  ...Object.entries(mixes).flatMap(([name, says]) =>
    forms.map((form) => [`${name}(${form})`, says]),
  ),
  ...["[posts, ads]", "new Map([[1, posts]])", "{ posts, ads }"].map((form) => [
    `mixEvenly(${form})`,
    [/Spreads arrays/, /no counts/],
  ]),
];

const editor = editorFor(`
  import { arrayMixer } from "array-mixer";
  import { mixEvenly, mixFeed, mixPages, mixRemote } from "array-mixer/feed";
  import { mixAsync, mixLazy } from "array-mixer/stream";
  declare const posts: { title: string }[];
  declare const ads: { sponsor: string }[];
  ${calls.map(([call]) => call).join(";\n")}
`);

test("every form of call compiles", () => {
  expect(editor.errors()).toEqual([]);
});

test.each(calls)("hovering %s says what it does, what surprises, and how", (call, says) => {
  const { documentation, tags = [] } = editor.hover(call);
  const text = ts.displayPartsToString(documentation).replace(/\s+/g, " ");
  for (const words of says) expect(text).toMatch(words);
  expect(tags.some(({ name }) => name === "example")).toBe(true);
});

test("hovering interleave points to the way to keep both tails", () => {
  const code = 'import * as stream from "array-mixer/stream"; stream.interleave([1], [2]);';
  const { documentation } = editorFor(code).hover("interleave");
  expect(ts.displayPartsToString(documentation)).toContain('{ fill: "skip" }');
});

test("the virtual-list recipe compiles under strict, and would not without its guard", () => {
  const code = codeIn("docs/feeds.md", "rowAt");
  expect(editorFor(code).errors()).toEqual([]);
  expect(editorFor(code.replace(/^ *if \(!location\).*/m, "")).errors()).not.toEqual([]);
});

test.each(["docs/reference.md", "docs/evenly.md"])(
  "the entries built from a list in %s compile, and would not without as const",
  (page) => {
    const code = codeIn(page, "as const");
    expect(editorFor(code).errors()).toEqual([]);
    expect(editorFor(code.replace(" as const", "")).errors()).not.toEqual([]);
  },
);

test.each(["useInfiniteQuery", "timed out"])("the recipe with %s compiles under strict", (text) => {
  expect(editorFor(codeIn("docs/pages.md", text)).errors()).toEqual([]);
});
