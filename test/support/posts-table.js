// One database for the examples that would each start their own, since that takes seconds.
import { PGlite } from "@electric-sql/pglite";
import { afterAll } from "vitest";

let database;
afterAll(() => database?.close());

/** Stands for the class in an example: it gives a database with no tables, which stays open. */
export const sharedPGlite = {
  async create() {
    database ??= await PGlite.create();
    await database.exec("DROP TABLE IF EXISTS posts");
    return { query: database.query.bind(database), exec: database.exec.bind(database), close() {} };
  },
};

/** Puts `length` rows in the example's table, and gives their ids, newest first. */
export async function fillPosts(length) {
  await database.exec(`TRUNCATE posts; INSERT INTO posts SELECT generate_series(1, ${length})`);
  return Array.from({ length }, (_, index) => length - index);
}
