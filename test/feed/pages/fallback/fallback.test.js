// The request for an exact cursor: for just the rows of an answer that a page read.
import { mixPages } from "array-mixer/feed";
import { expect, test } from "vitest";
import { named } from "../../../support/helpers.js";
import { paged, readPages } from "../../../support/pages.js";

const key = (row) => row;

test("its cursor is not used if a row between the marks has changed places meanwhile", async () => {
  // After the duplicates, the third request is for 15 rows, of which the page reads b to f.
  const rows = [..."aaaaaaaaaaabcdefgh"];
  const source = paged(rows);
  const reranking = (cursor, size) => {
    if (source.mock.calls.length === 3) [rows[12], rows[17]] = [rows[17], rows[12]];
    return source(cursor, size);
  };
  const pages = await readPages(mixPages([1, reranking], { key }), [6]);
  expect(source.mock.calls[3]).toEqual([11, 5]);
  expect(pages.map((page) => page.join(""))).toEqual(["abcdef", "hg"]);
});

test("nor, without key, if a row was added on top meanwhile", async () => {
  // The page ends short, since the posts have nothing new, so it reads only the first of the recs.
  const posts = (step = 0) => ({ items: step % 11 ? [] : ["post"], cursor: step < 22 && step + 1 });
  const rows = named("R", 9);
  const source = paged(rows);
  const recs = (cursor, size) => {
    if (source.mock.calls.length === 1) rows.unshift("new");
    return source(cursor, size);
  };
  const pages = await readPages(mixPages([1, recs], [1, posts], { until: posts }), [6]);
  expect(source.mock.calls[1]).toEqual([undefined, 1]);
  expect(pages.flat().filter((item) => item !== "post")).toEqual(named("R", 3));
});

test("it is not made by a page that only looked ahead in the answer", async () => {
  const posts = paged(named("P", 9), { gives: (size) => Math.max(size, 2) });
  const feed = mixPages([1, posts], [9, named("A", 9)], { until: posts });
  const { cursor } = await feed(undefined, 1);
  await feed(cursor, 2);
  expect(posts.mock.calls).toEqual([
    [undefined, 1],
    [undefined, 2],
  ]);
});
