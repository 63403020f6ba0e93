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
    // Each reads on from a real cursor, taken at the end of a round and with 200 keys in it.
    async function pageTask(count, options) {
      const { cursor } = await feedOf(count, posts, options)(undefined, 280);
      return async () => (await feedOf(count, posts, options)(cursor, PAGE)).items;
    }
    const position = Math.floor((first * 8) / 7) + 280;
    const tasks = {
      bare: () => keyset(first + 245, PAGE),
      plain: await pageTask(7),
      keyed: await pageTask(7, { key: ({ id }) => id }),
      lookingAhead: await pageTask(4),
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
    "`mixPages`",
    "with `key`",
    "ending on an ad",
    "`mixRemote`",
  ];
  printTable("A page of 20 from a million rows in PGlite", head, rows);
}

async function overSlowSources() {
  const slow =
    () =>
    (start = 0, size) =>
      setTimeout(50, { items: objects(size), cursor: start + size });
  const [posts, recs, promos] = [slow(), slow(), slow()];
  const feed = (options) => mixPages([4, posts], [1, recs], [1, promos], options);
  const { one, ...others } = await time(
    {
      one: () => posts(0, PAGE),
      three: () => feed({ until: posts })(undefined, PAGE),
      lookingAhead: () => feed({ until: posts })(undefined, 18),
    },
    { async: true },
  );
  printTable(
    "Sources of 50 ms",
    ["one source", "a page from three", "ending on an ad"],
    [[duration(one), ...Object.values(others).map((each) => multiple(each, one))]],
  );
}

export default async function benchmarkPages() {
  await overSql();
  await overSlowSources();
}
