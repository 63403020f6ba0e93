import { PGlite } from "@electric-sql/pglite";
import { InfiniteQueryObserver, QueryClient } from "@tanstack/query-core";
import { mixPages } from "array-mixer/feed";
import { mixLazy } from "array-mixer/stream";
import { afterAll, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { serve } from "../../support/http.js";
import { readPages } from "../../support/pages.js";

let database;
const query = async (sql, values) => (await database.query(sql, values)).rows;

beforeAll(async () => {
  database = await PGlite.create();
});
afterAll(() => database?.close());
beforeEach(() =>
  database.exec(`
    DROP TABLE IF EXISTS posts, ads;
    CREATE TABLE posts (id serial PRIMARY KEY, is_picked boolean DEFAULT false);
    INSERT INTO posts (is_picked) SELECT n % 9 = 0 FROM generate_series(1, 103) n;
    CREATE TABLE ads AS SELECT id, 'tea' AS sponsor FROM generate_series(1, 3) id;
  `),
);

/** Newest first, by keyset. */
const rowsOf = (where) => async (before, size) => {
  const sql = `SELECT * FROM ${where} AND ($1::int IS NULL OR id < $1) ORDER BY id DESC LIMIT $2`;
  const items = await query(sql, [before, size]);
  return { items, cursor: items.at(-1)?.id };
};
const sources = ["posts WHERE true", "posts WHERE is_picked", "ads WHERE true"].map(rowsOf);
const argumentsFor = ([posts, recs, ads], key) => [
  [4, posts],
  [1, recs],
  [1, ads],
  { until: posts, repeat: [ads], key },
];
const key = ({ id }) => id;
const postIds = (rows) => rows.filter(({ sponsor }) => !sponsor).map(key);

test.each([1, 6, 20])("pages of %d by keyset SQL join into mixLazy's items", async (size) => {
  const whole = await Promise.all(sources.map(async (source) => (await source(null, 999)).items));
  const pages = await readPages(mixPages(...argumentsFor(sources, key)), [size]);
  expect(pages.flat()).toEqual([...mixLazy(...argumentsFor(whole, key))]);
  expect(postIds(pages.flat())).toHaveLength(103);
});

test("without key, deleting the rows just shown loses no other", async () => {
  const [posts, , ads] = sources;
  const feed = mixPages([4, posts], [1, ads], { until: posts, repeat: [ads] });
  const pages = await readPages(feed, [7], async ({ items }) => {
    await query("DELETE FROM posts WHERE id = ANY($1)", [postIds(items)]);
    await query("INSERT INTO posts DEFAULT VALUES");
  });
  expect(postIds(pages.flat())).toEqual(Array.from({ length: 103 }, (_, place) => 103 - place));
});

test("TanStack Query reads a stateless endpoint to its end while posts arrive", async () => {
  let requests = 0;
  const url = await serve(async (request, response) => {
    const cursor = new URL(request.url, "http://localhost").searchParams.get("cursor");
    const page = await mixPages(...argumentsFor(sources, key))(cursor, 10);
    // Every third answer is lost on the way, and the client tries its cursor again.
    if (++requests % 3) response.end(JSON.stringify(page));
    else response.destroy();
  });
  const observer = new InfiniteQueryObserver(new QueryClient(), {
    queryKey: ["feed"],
    queryFn: async ({ pageParam }) => (await fetch(`${url}/?cursor=${pageParam}`)).json(),
    initialPageParam: "",
    getNextPageParam: ({ cursor }) => cursor,
    retry: 1,
    retryDelay: 0,
  });

  let result = await observer.refetch();
  while (result.hasNextPage) {
    await query("INSERT INTO posts (is_picked) VALUES (true), (false)");
    result = await observer.fetchNextPage({ throwOnError: true });
  }
  const ids = postIds(result.data.pages.flatMap(({ items }) => items));
  expect(ids.sort((a, b) => a - b)).toEqual(Array.from({ length: 103 }, (_, place) => place + 1));
});

test("a source that times out over HTTP sits out, and is back on the next page", async () => {
  let isStalled = true;
  const url = await serve((_, response) => isStalled || response.end('{ "items": ["ad"] }'));
  const ads = async () =>
    (await fetch(url, { signal: isStalled ? AbortSignal.timeout(20) : null })).json();
  const onError = vi.fn();
  const feed = mixPages([1, [1, 2, 3, 4]], [1, ads], { onError });
  expect(await readPages(feed, [3], () => (isStalled = false))).toEqual([
    [1, 2, 3],
    ["ad", 4],
  ]);
  expect(onError.mock.calls.map(([{ name }]) => name)).toEqual(["TimeoutError"]);
});
