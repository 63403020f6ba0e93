import { chunk } from "es-toolkit";
import { expect } from "vitest";
import { again, eachOnce, every, shows, sorted, withAds } from "../support/plain-mixes.js";

const withIds = (ids) => ids.map((id) => ({ id }));

export const recipes = {
  "Alternate two arrays, and keep the tail": shows(
    "first second",
    ({ first, second }) => [eachOnce([1, first], [1, second])],
    { every: 1, literals: { first: "[1, 3, 4, 5]", second: "[2]" } },
  ),
  "Stop at the shortest list, in whole rounds": shows("posts ads", ({ posts, ads }) => [
    chunk(posts, 2)
      .flatMap((pair, round) => (pair[1] && ads[round] ? [...pair, ads[round]] : []))
      .join(" "),
  ]),
  "An ad after the last post too": shows("posts ads", ({ posts, ads }) => [
    chunk(posts, 2)
      .flatMap((group, round) => [...group, ...again(ads).slice(round, round + 1)])
      .join(" "),
  ]),
  "An ad between the rows of a grid": shows("photos", ({ photos }) => [
    withAds(chunk(photos, 3), every(2), again(["ad"])),
  ]),
  "A new shuffle on each lap": {
    lists: ["playlist"],
    literals: { playlist: '["A", "B", "C"]' },
    holds({ playlist, songs }) {
      const laps = Array.from({ length: 20 }, () => [...songs]);
      for (const lap of laps) expect(sorted(lap)).toEqual(sorted(playlist));
      if (playlist.length > 1) expect(laps.flat().join(" ")).not.toMatch(/\b(\w+) \1\b/);
      if (playlist.length > 2) expect(new Set(laps.map(String)).size).toBeGreaterThan(1);
    },
  },
  "Slots at fixed positions": shows("posts", ({ posts }) => [
    withAds(posts, (count) => count === 1 || count === 4, ["A", "B"]).join(" "),
  ]),
  "Many posts before the first ad": {
    lists: ["posts"],
    holds: ({ posts, feed }) =>
      expect(feed).toEqual(withAds(posts, (count) => count >= 15 && !(count % 5), again(["ad"]))),
  },
  "A jingle after every 3 songs and an ad after every 4": shows("songs", ({ songs }) => [
    songs
      .map((song, played) =>
        played ? `${played % 3 ? "" : "J "}${played % 4 ? "" : "A "}${song}` : song,
      )
      .join(" "),
  ]),
  "Keep a duplicate in the main list": shows(
    "posts recs",
    ({ posts, recs }) => [eachOnce([2, posts], [1, recs])],
    {
      given: ({ posts, recs }) => ({
        posts: withIds(posts),
        recs: withIds([...posts.slice(-2), ...recs]),
      }),
    },
  ),
  "Search results, rank by rank": "It is run on random lists in recipes.test.js.",
  "An entry that may be absent": shows("posts", ({ posts }) => [
    withAds(posts, every(2), again(["ad"])),
    posts,
  ]),
  "An entry that may be absent (2)": "It is run on random weights in recipes.test.js.",
};
