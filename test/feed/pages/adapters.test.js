// The table "A source for your API" in docs/pages.md, run as it is written.
import { readFileSync } from "node:fs";
import { mixPages } from "array-mixer/feed";
import { expect, test } from "vitest";
import { named } from "../../support/helpers.js";
import { readPages } from "../../support/pages.js";

const table = /^## A source for your API$(.*?)^## /ms.exec(
  readFileSync("docs/pages.md", "utf8"),
)[1];
const adapters = [...table.matchAll(/^\| ([\w ]+).*?\| `(const .*?)` +\| `(.*?)` +\|$/gm)].map(
  ([, style, ...code]) => [style.trim(), ...code],
);

const all = Array.from({ length: 300 }, (_, index) => ({ id: 300 - index }));
const isWanted = ({ id }) => id % 30 === 0;
const tokenOf = (index) => btoa(`at ${index}`);
const indexOf = (token) => (token === undefined ? 0 : Number(atob(token).slice(3)));

function list(token, limit) {
  const end = indexOf(token) + limit;
  return { rows: all.slice(indexOf(token), end), token: end < all.length ? tokenOf(end) : null };
}

/** For each style, the functions that its adapter calls, and the rows that it should give. */
const apis = {
  Keyset: {
    // Like Mastodon, it hides a row after it has applied the limit.
    newest: (before = Infinity, limit) =>
      all
        .filter(({ id }) => id < before)
        .slice(0, limit)
        .filter(({ id }) => id !== 284),
    expected: all.filter(({ id }) => id !== 284),
  },
  "Relay connections": {
    query({ first, after }) {
      const { rows, token } = list(after, first);
      const edges = rows.map((node) => ({ node, cursor: tokenOf(all.indexOf(node) + 1) }));
      return { edges, pageInfo: { hasNextPage: token !== null, endCursor: edges.at(-1)?.cursor } };
    },
  },
  "An opaque token": { list },
  "Page numbers": {
    getPage: (page) => ({ rows: all.slice(page * 25 - 25, page * 25), page, lastPage: 12 }),
    key: (item) => item.id,
  },
  "A least or greatest page size": {
    list: (token, limit) => (limit < 10 || limit > 40 ? Promise.reject(400) : list(token, limit)),
  },
  "A filter that drops most rows": { list, isWanted, expected: all.filter(isWanted) },
  "An ad server with no cursor": { getAds: (count) => all.slice(0, count) },
};

function sourceOf(style, fetching, answer) {
  const code = `return async (cursor, size) => { ${fetching}; return ${answer}; }`;
  return new Function(...Object.keys(apis[style]), code)(...Object.values(apis[style]));
}

test("every style in the table has an API here", () => {
  expect(adapters.map(([style]) => style)).toEqual(Object.keys(apis));
});

test.each(adapters.slice(0, -1))("%s: every row comes once, in order", async (...adapter) => {
  const { expected = all, key } = apis[adapter[0]];
  const [posts, ads] = [sourceOf(...adapter), ["ad"]];
  const feed = mixPages([4, posts], [1, ads], { until: posts, repeat: [ads], key });
  for (const size of [3, 20, 60]) {
    expect((await readPages(feed, [size])).flat().filter(({ id }) => id)).toEqual(expected);
  }
});

test("an ad server with no cursor fills its positions on every page", async () => {
  const [posts, ads] = [named("P", 33), sourceOf(...adapters.at(-1))];
  const pages = await readPages(
    mixPages([4, posts], [1, ads], { until: posts, repeat: [ads] }),
    [20],
  );
  expect(pages.map((page) => page.filter(({ id }) => id))).toEqual([
    all.slice(0, 4),
    all.slice(0, 4),
    [],
  ]);
});
