// What the examples promise, written as plain loops.
import { expect } from "vitest";

/**
 * Round after round, each list gives its next `count` items, if it has them. Not for ads, since
 * what is left of a list comes in one run.
 */
export function eachOnce(...entries) {
  const left = new Map(entries.map(([, list]) => [list, [...list]]));
  const result = [];
  while ([...left.values()].some(({ length }) => length)) {
    for (const [count, list] of entries) result.push(...left.get(list).splice(0, count));
  }
  return result;
}

/**
 * Every post, with the next of `ads` in each gap where one is due, and no ad anywhere else.
 * `dueAfter(count)` says whether one is due after that many posts, or how many are.
 */
export function withAds(posts, dueAfter, ads) {
  const left = [...ads];
  return posts.flatMap((post, index) => [...left.splice(0, index && +dueAfter(index)), post]);
}

export const every = (count) => (index) => index % count === 0;

/** More of `list`, again and again, than any example here uses. */
export const again = (list) => Array(100).fill(list).flat();

export const itemsOf = (list, result) => result.filter((item) => list.includes(item));

export const sorted = (...lists) => lists.flat().sort();

/** `result` is the items of `lists`, and has two of a list in a row only where it must. */
export function expectApart(result, lists) {
  expect(sorted(result)).toEqual(sorted(...lists));
  const owners = result.map((item) => lists.findIndex((list) => list.includes(item)));
  const longest = Math.max(...lists.map(({ length }) => length));
  expect(owners.filter((owner, position) => owner === owners[position - 1])).toHaveLength(
    Math.max(0, 2 * longest - result.length - 1),
  );
}

/** `result` is what `withAds` gives for the posts in some order, and the ads in some order. */
export function expectShuffledWithAds(result, posts, dueAfter, ads) {
  const shuffled = (list) => [...new Set([...itemsOf(list, result), ...list])];
  expect(result).toEqual(withAds(shuffled(posts), dueAfter, shuffled(ads)));
}

/** The promise that an example shows `expected(lists)`, one value for each of its expressions. */
export const shows = (lists, expected, more) => ({
  lists: lists.split(" "),
  holds: (example) => expect(example.shown).toEqual(expected(example)),
  ...more,
});
