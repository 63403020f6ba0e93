// Every source in the manual and the hovers, taken from their text, on servers that are not ideal.
import { readFileSync } from "node:fs";
import { PGlite } from "@electric-sql/pglite";
import { mixPages, mixRemote } from "array-mixer/feed";
import { mixAsync } from "array-mixer/stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { codeIn, hoverExamples, statementsOf, toJavaScript } from "./support/examples.js";
import { collect } from "./support/iterables.js";
import { pagedServer } from "./support/paged-server.js";
import { readPages } from "./support/pages.js";

const rowsUpTo = (length) => Array.from({ length }, (_, index) => ({ id: length - index }));
const all = rowsUpTo(203);
const key = ({ id }) => id;
const isWanted = ({ id }) => id % 30 === 0;

const servers = [
  ["is ideal", {}],
  ["gives at most 10 rows", { cap: 10 }],
  ["hides rows after the limit", { isHidden: ({ id }) => id % 17 < 2 }],
  ["fails now and then", { failsEvery: 7 }],
];
const heldBy = ({ isHidden }) => all.filter((row) => !isHidden?.(row));

/** The function `name` that `code` declares, with `scope` for the names that it uses. */
function functionIn(code, name, scope) {
  const text = statementsOf(code)
    .find((statement) => statement.name?.text === name)
    .getText();
  const body = `${toJavaScript(text)} return ${name};`;
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}

/** Tries again after a 503, as a client would. */
const retrying =
  (call) =>
  (...args) =>
    call(...args).catch((error) => {
      if (!error.message.endsWith("503")) throw error;
      return retrying(call)(...args);
    });

const postsIn = (pages) => pages.flat().filter(({ id }) => id);

function feedOf(posts, options) {
  const ads = ["ad"];
  return retrying(mixPages([4, posts], [1, ads], { until: posts, repeat: [ads], ...options }));
}

const [, table] = /^## A source for your API$(.*?)^## /ms.exec(
  readFileSync("docs/pages.md", "utf8"),
);
const tableRows = [...table.matchAll(/^\| (.*?) +\| `(const .*?)` +\| `(.*?)` +\|$/gm)].map(
  ([, title, fetching, answer]) => ({
    title,
    code: `async function posts(cursor, size) { ${fetching}; return ${answer}; }`,
    options: title.includes("set `key`") ? { key } : {},
  }),
);
const tableRow = (start) => tableRows.find(({ title }) => title.startsWith(start));

const examples = [
  { title: "The first example", code: codeIn("docs/pages.md", "PGlite") },
  { title: "The hover", code: hoverExamples().mixPages },
];

test("every row of the table is run here", () => {
  expect(tableRows).toHaveLength(table.match(/^\|/gm).length - 2);
});

test("the keyset source is written one way", () => {
  const react = { code: codeIn("docs/pages.md", "feedFor") };
  for (const { code } of [...examples, react, tableRow("Keyset")]) {
    expect(code).toContain(
      "{ items: rows, cursor: rows.at(-1)?.id, cursorAfter: (row) => row.id }",
    );
  }
});

describe.each(servers)("on a server that %s", (_, habits) => {
  const sources = [...examples, ...tableRows.filter((row) => row !== tableRow("An ad server"))];

  test.each(sources)("$title gives every row once, in order", async (source) => {
    const least = source === tableRow("A least") ? 10 : 1;
    const client = await pagedServer({ rows: all }, { ...habits, least });
    const posts = functionIn(source.code, "posts", { ...client, isWanted });
    const expected = heldBy(habits).filter(source === tableRow("A filter") ? isWanted : Boolean);
    for (const size of [3, 20, 100, 150]) {
      expect(postsIn(await readPages(feedOf(posts, source.options), [size]))).toEqual(expected);
    }
  });

  test("the table's ad server fills every position of an ad", async () => {
    const client = await pagedServer({ rows: all }, habits);
    const ads = functionIn(tableRow("An ad server").code, "posts", client);
    const feed = retrying(mixPages([1, all], [1, ads], { until: all, repeat: [ads] }));
    const items = (await readPages(feed, [20, 300])).flat();
    expect(items.map((item) => "sponsor" in item)).toEqual(
      all.flatMap(() => [false, true]).slice(0, -1),
    );
  });

  test("the React recipe's feed gives every row once, in order", async () => {
    const { fetch } = await pagedServer({ rows: all }, habits);
    const scope = { fetch, mixPages, console: { error: vi.fn() } };
    const feedFor = functionIn(codeIn("docs/pages.md", "feedFor"), "feedFor", scope);
    const feed = retrying(feedFor("ana", new AbortController().signal));
    for (const size of [20, 100, 150]) {
      expect(postsIn(await readPages(feed, [size]))).toEqual(heldBy(habits));
    }
  });

  test("the source for mixAsync gives every row and ends, or throws", async () => {
    const client = await pagedServer({ rows: all }, habits);
    const posts = functionIn(codeIn("docs/streams.md", "getPage"), "allPosts", client);
    expect(await collect(mixAsync([1, posts()])).catch(({ message }) => message)).toEqual(
      habits.failsEvery ? "/page answered 503" : heldBy(habits),
    );
  });
});

test("the React recipe's feed has its ads on a page that needs over 100", async () => {
  const { fetch } = await pagedServer({ rows: rowsUpTo(500) });
  const feedFor = functionIn(codeIn("docs/pages.md", "feedFor"), "feedFor", {
    fetch,
    mixPages,
    AbortSignal: { any() {}, timeout() {} },
  });
  const { items } = await feedFor("ana", {})(undefined, 600);
  expect(items.filter((item) => "sponsor" in item)).toHaveLength(120);
});

describe.each(tableRows.filter((row) => row !== tableRow("An ad server")))("$title", (source) => {
  test("gives every row of a list of any length", async () => {
    const table = {};
    const posts = functionIn(source.code, "posts", {
      ...(await pagedServer(table)),
      isWanted: Boolean,
    });
    for (let length = 0; length <= 30; length++) {
      table.rows = rowsUpTo(length);
      expect(postsIn(await readPages(feedOf(posts, source.options), [4]))).toEqual(table.rows);
    }
  });
});

test("the numbered pages have every row when the database caps its answers, and fails", async () => {
  const database = await PGlite.create();
  onTestFinished(() => database.close());
  await database.query("CREATE TABLE posts AS SELECT generate_series(1, 23) AS id");
  let queries = 0;
  async function query(sql, values) {
    if (++queries % 7 === 0) throw new Error("503");
    return (await database.query(sql, values)).rows.slice(0, 2);
  }
  const scope = { query, mixRemote, ads: [{ id: "ad" }] };
  const getPage = retrying(functionIn(codeIn("docs/feeds.md", "PGlite"), "getPage", scope));
  const pages = [await getPage(0)];
  while (pages.at(-1).hasMore) pages.push(await getPage(pages.length, pages[0].newest));
  expect(pages.flatMap(({ ids }) => ids).filter(Number)).toEqual(rowsUpTo(23).map(key));
});

describe("the conditions of the promise", () => {
  test("duplicates are caught only with key", async () => {
    const itemsOf = async (options) =>
      (await mixPages([2, ["P1", "P2"]], [2, ["P2", "R1"]], options)(undefined, 9)).items.join(" ");
    expect([await itemsOf(), await itemsOf({ key: String })]).toEqual(["P1 P2 P2 R1", "P1 P2 R1"]);
  });

  /** The rows that a row of the table shows, of `length` that leave once they are shown. */
  async function shownOfUnread({ code, options }, length, size) {
    const unread = { rows: rowsUpTo(length) };
    const posts = functionIn(code, "posts", { ...(await pagedServer(unread)), isWanted: Boolean });
    const pages = await readPages(feedOf(posts, options), [size], ({ items }) => {
      unread.rows = unread.rows.filter(({ id }) => !items.map(key).includes(id));
    });
    return postsIn(pages);
  }

  test("of 200 rows that leave once they are shown, offsets lose 96", async () => {
    expect(await shownOfUnread(tableRow("Offsets"), 200, 20)).toHaveLength(104);
  });

  test.each(["Keyset", "Relay", "An opaque", "A least", "A filter"])(
    "of 300 such rows, the row %j loses none",
    async (title) => {
      for (const size of [4, 20, 150]) {
        expect(await shownOfUnread(tableRow(title), 300, size)).toEqual(rowsUpTo(300));
      }
    },
  );
});
