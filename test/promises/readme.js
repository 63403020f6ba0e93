import { expect } from "vitest";
import {
  again,
  eachOnce,
  every,
  expectApart,
  itemsOf,
  shows,
  sorted,
  withAds,
} from "../support/plain-mixes.js";

/** Every item once, in this pattern of counts and names. */
function inPattern(...pattern) {
  const names = [...new Set(pattern.map(([, name]) => name))].join(" ");
  const mixOf = (lists) => eachOnce(...pattern.map(([count, name]) => [count, lists[name]]));
  return shows(names, (lists) => [mixOf(lists)], { every: pattern[0][0] / pattern[1][0] });
}

export const readme = {
  "array-mixer": "It shows the default, and the lines below it say what that does.",
  "Two photos, then an ad": "It shows the default, and says so.",
  "An ad after every 7 photos": inPattern([7, "photos"], [1, "ads"]),
  "2 images after every 4 paragraphs": inPattern([4, "paragraphs"], [2, "images"]),
  "Places 5 and 6 of every 8 links sponsored": {
    ...inPattern([4, "links"], [2, "sponsored"], [2, "links"]),
    every: 3,
  },
  "2 hits after every 10 songs": inPattern([10, "songs"], [2, "hits"]),
  "Puppies, kittens and penguins in turn": inPattern(
    [1, "puppies"],
    [1, "kittens"],
    [1, "penguins"],
  ),
  "2 medium, 3 small, 1 large": inPattern([2, "medium"], [3, "small"], [1, "large"]),
  "A feed capped at 20": shows(
    "posts ads",
    ({ posts, ads }) => [eachOnce([4, posts], [1, ads]).slice(0, 20)],
    { every: 4 },
  ),
  "Stop when a source runs out": 'It shows what "stop" leaves out, and says so.',
  "Skip a source that has run out": inPattern([2, "photos"], [1, "ads"]),
  "Keep every post, and keep the ads coming": shows("posts ads", ({ posts, ads }) => [
    withAds(posts, every(2), again(ads)),
  ]),
  "A playlist with no artist twice in a row": {
    lists: ["ana", "bo", "cy"],
    holds: ({ ana, bo, cy, shown: [playlist] }) => expectApart(playlist, [ana, bo, cy]),
  },
  "Shuffle each source, keep the pattern": {
    lists: ["photos", "ads"],
    holds({ photos, ads, shown: [mix] }) {
      expect(sorted(mix)).toEqual(sorted(photos, ads));
      expect(mix).toEqual(eachOnce([2, itemsOf(photos, mix)], [1, itemsOf(ads, mix)]));
    },
  },
  "The defaults can repeat and omit items": shows("posts", ({ posts }) => [
    expect.objectContaining({ length: posts.length + 1 }),
    eachOnce([2, posts], [1, ["ad"]]),
  ]),
};
