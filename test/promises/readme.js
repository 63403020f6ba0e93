import { expect } from "vitest";
import {
  again,
  eachOnce,
  every,
  expectApart,
  expectShuffledWithAds,
  shows,
  withAds,
} from "../support/plain-mixes.js";

/** Every item once, in this pattern of counts and names. */
function inPattern(...pattern) {
  const names = [...new Set(pattern.map(([, name]) => name))].join(" ");
  const mixOf = (lists) => eachOnce(...pattern.map(([count, name]) => [count, lists[name]]));
  return shows(names, (lists) => [mixOf(lists)], { every: pattern[0][0] / pattern[1][0] });
}

/** It says that with no photos it is all ads. With some, an ad takes every third place. */
const showsFill = (lengthOf) => ({
  lists: ["photos", "ads"],
  holds({ photos, ads, shown: [mix] }) {
    const pattern = withAds(again(photos), every(2), again(ads));
    expect(mix).toEqual(photos.length ? pattern.slice(0, lengthOf({ photos, ads })) : ads);
  },
});

/** The next of `adsFrom(ads)` follows every seventh photo, the last photo too. */
const afterFullGroups = (adsFrom) =>
  shows(
    "photos ads",
    // `withAds` fills only gaps, so one more photo makes a gap after the last.
    ({ photos, ads }) => [withAds([...photos, "more"], every(7), adsFrom(ads)).slice(0, -1)],
    { every: 7, also: [3, 30] },
  );

export const readme = {
  "array-mixer": "It shows the default, and the lines below it say what that does.",
  "Two photos, then an ad": showsFill(({ photos, ads }) => photos.length + ads.length),
  "An ad after every 7 photos": afterFullGroups((ads) => ads),
  "An ad after every 7 photos (2)": afterFullGroups(again),
  "2 images after every 4 paragraphs": inPattern([4, "paragraphs"], [2, "images"]),
  "array-mixer/feed": shows("posts ads", ({ posts, ads }) => [withAds(posts, every(7), ads)], {
    every: 7,
  }),
  "Places 5 and 6 of every 8 links sponsored": shows(
    "links sponsored",
    ({ links, sponsored }) => [withAds(links, (count) => (count % 6 === 4 ? 2 : 0), sponsored)],
    { every: 3 },
  ),
  "2 hits after every 10 songs": inPattern([10, "songs"], [2, "hits"]),
  "Puppies, kittens and penguins in turn": inPattern(
    [1, "puppies"],
    [1, "kittens"],
    [1, "penguins"],
  ),
  "2 medium, 3 small, 1 large": inPattern([2, "medium"], [3, "small"], [1, "large"]),
  "A feed capped at 20": shows(
    "posts ads",
    ({ posts, ads }) => [withAds(posts, every(4), ads).slice(0, 20)],
    { every: 4 },
  ),
  "Page N of a feed": "It is run for every page in first-guesses.test.js.",
  "Stop when a source runs out": showsFill(({ photos, ads }) =>
    ads.length
      ? Math.min(photos.length + Math.floor(photos.length / 2), 3 * ads.length + 2)
      : photos.length,
  ),
  // It shows the tail of "skip", and says so.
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
    holds: ({ photos, ads, shown: [mix] }) => expectShuffledWithAds(mix, photos, every(2), ads),
  },
  // It compares two values of `fill`, and says what each does with too few posts.
  "The defaults can repeat and omit items": shows("posts", ({ posts }) => [
    expect.objectContaining({ length: posts.length + 1 }),
    eachOnce([2, posts], [1, ["ad"]]),
  ]),
};
