import assert from "node:assert";
import { setTimeout } from "node:timers/promises";
import { PGlite } from "@electric-sql/pglite";
import { mixPages, mixRemote } from "array-mixer/feed";
import { duration, multiple, printTable, time } from "./measure.js";
import { objects } from "./workloads.js";

const ROWS = 1_000_000;
const PAGE = 20;
const ads = objects(5);

/** At 7:1 a page of 20 ends on a post. At 4:1 it ends on an ad, and looks for one more post. */
const feedOf = (count, posts, options) =>
  mixPages([count, posts], [1, ads], { until: posts, repeat: [ads], ...options });

async function overSql() {
  const database = await PGlite.create();
  await database.exec(`
    CREATE TABLE posts (id int PRIMARY KEY, title text);
    INSERT INTO posts SELECT id, 'post ' || id FROM generate_series(1, ${ROWS}) id;
    ANALYZE posts;
  `);
  const query = async (sql, values) => (await database.query(sql, values)).rows;
  const keyset = (after, size) =>
    query("SELECT * FROM posts WHERE id > $1 ORDER BY id LIMIT $2", [after, size]);
  const table = {
    length: ROWS,
    slice: (start, end) =>
      query("SELECT * FROM posts ORDER BY id LIMIT $1 OFFSET $2", [end - start, start]),
  };

  const rows = [];
  for (const [side, first] of Object.entries({ start: 0, end: ROWS - 500 })) {
    async function posts(after = first, size) {
      const items = await keyset(after, size);
      return { items, cursor: items.at(-1)?.id };
    }
    async function exactPosts(after = first, size) {
      const items = await keyset(after, size + 1);
      return { items, cursor: items.at(-1)?.id, cursorAfter: (row) => row.id };
    }
    // Each reads on from a real cursor, taken at the end of a round and with 200 keys in it.
    async function pageTask(count, source, options) {
      const { cursor } = await feedOf(count, source, options)(undefined, 280);
      return async () => (await feedOf(count, source, options)(cursor, PAGE)).items;
    }
    const position = Math.floor((first * 8) / 7) + 280;
    const tasks = {
      bare: () => keyset(first + 245, PAGE),
      exact: await pageTask(4, exactPosts),
      keyed: await pageTask(4, exactPosts, { key: ({ id }) => id }),
      plain: await pageTask(7, posts),
      lookingAhead: await pageTask(4, posts),
      remote: () =>
        mixRemote([7, table], [1, ads], { until: table }).slice(position, position + PAGE),
    };
    for (const task of Object.values(tasks)) assert.equal((await task()).length, PAGE);
    // The usual warm-up would be a few hundred pages, too few for the engine to optimise the code.
    const { bare, ...others } = await time(tasks, { async: true, warmupTime: 1000 });
    rows.push([side, duration(bare), ...Object.values(others).map((each) => multiple(each, bare))]);
  }
  await database.close();
  const head = [
    "page",
    "keyset query",
    "`cursorAfter`, 4:1",
    "and `key`",
    "without it, 7:1",
    "without it, 4:1",
    "`mixRemote`",
  ];
  printTable("A page of 20 from a million rows in PGlite", head, rows);
}

async function overSlowSources() {
  const slow =
    () =>
    (start = 0, size) =>
      setTimeout(50, { items: objects(size), cursor: start + size });
  const exactPosts = async (start = 0, size) => ({
    ...(await slow()(start, size + 1)),
    cursorAfter: (_, index) => start + index + 1,
  });
  const feed = (posts) => mixPages([4, posts], [1, slow()], [1, slow()], { until: posts });
  const { one, ...others } = await time(
    {
      one: () => slow()(0, PAGE),
      three: () => feed(slow())(undefined, PAGE),
      exact: () => feed(exactPosts)(undefined, 18),
      lookingAhead: () => feed(slow())(undefined, 18),
    },
    { async: true },
  );
  printTable(
    "Sources of 50 ms",
    ["one source", "a page from three", "ending on an ad, with `cursorAfter`", "without it"],
    [[duration(one), ...Object.values(others).map((each) => multiple(each, one))]],
  );
}

export default async function benchmarkPages() {
  await overSql();
  await overSlowSources();
}
