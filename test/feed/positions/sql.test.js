import { PGlite } from "@electric-sql/pglite";
import { mixFeed, mixRemote } from "array-mixer/feed";
import { afterAll, beforeAll, expect, test } from "vitest";
import { fills } from "../../support/arbitraries.js";

let database;
const query = async (sql, values) => (await database.query(sql, values)).rows;

beforeAll(async () => {
  database = await PGlite.create();
  await database.exec(`
    CREATE TABLE posts AS SELECT id, 'post ' || id AS title FROM generate_series(1, 103) id;
    CREATE TABLE ads AS SELECT id, 'ad ' || id AS sponsor FROM generate_series(1, 5) id;
  `);
});

afterAll(() => database?.close());

async function table(name) {
  const [{ count }] = await query(`SELECT count(*) FROM ${name}`);
  return {
    length: Number(count),
    slice: (start, end) =>
      query(`SELECT * FROM ${name} ORDER BY id LIMIT $1 OFFSET $2`, [end - start, start]),
  };
}

const argumentsFor = (posts, ads, fill) => [
  [1, posts],
  [1, ads],
  [3, posts],
  { until: posts, fill },
];

test.each(fills.flatMap((fill) => [3, 20].map((size) => [fill, size])))(
  "under %j, pages of %d from two tables join into the feed of the same rows in memory",
  async (fill, size) => {
    const posts = await query("SELECT * FROM posts ORDER BY id");
    const ads = await query("SELECT * FROM ads ORDER BY id");
    const joined = [];
    // A new feed for each page, as each request to a server would make.
    for (let start = 0, isMore = true; isMore; start += size) {
      const feed = mixRemote(...argumentsFor(await table("posts"), await table("ads"), fill));
      joined.push(...(await feed.slice(start, start + size)));
      isMore = start + size < feed.length;
    }
    expect(joined).toHaveLength({ repeat: 129, skip: 108, stop: 26 }[fill]);
    expect(joined).toEqual([...mixFeed(...argumentsFor(posts, ads, fill))]);
  },
);

test("a failing query rejects the page with the database's error", async () => {
  const missing = { length: 1, slice: () => query("SELECT * FROM missing") };
  await expect(mixRemote([1, await table("posts")], [1, missing]).slice()).rejects.toThrow(
    'relation "missing" does not exist',
  );
});
