import { seeded } from "array-mixer/feed";
import { expect } from "vitest";
import { eachOnce, expectApart, itemsOf, shows } from "../support/plain-mixes.js";

/** The items of a mix that an example has joined. */
const itemsIn = (text) => text.match(/[a-z]+\d+/g) ?? [];

/** "pap" for a post, an ad and a post. */
const initialsOf = (text) => text.replace(/(.)\D+\d+/g, "$1");

export const evenly = {
  "Even spreads and playlists": {
    lists: ["a", "b", "c"],
    literals: { a: '["A1", "A2", "A3", "A4"]', b: '["B1", "B2"]', c: '["C1"]' },
    holds: ({ a, b, c, shown: [mix] }) => expectApart(itemsIn(mix), [a, b, c]),
  },
  "A playlist with no artist twice in a row": {
    lists: ["ana", "bo", "cy"],
    given: (byArtist) => ({ byArtist }),
    holds: ({ ana, bo, cy, shown: [mix] }) => expectApart(itemsIn(mix), [ana, bo, cy]),
  },
  "Albums apart too": {
    lists: ["red", "blue", "live"],
    given: ({ red, blue, live }) => ({ albumsByArtist: [{ red, blue }, { live }] }),
    holds({ red, blue, live, shown: [mix] }) {
      expectApart(itemsIn(mix), [[...red, ...blue], live]);
      expectApart(itemsOf([...red, ...blue], itemsIn(mix)), [red, blue]);
    },
  },
  "Shuffle on from the song that is playing": {
    lists: ["ana", "bo", "cy"],
    given: ({ ana, bo, cy }) => ({ byArtist: { Ana: ["playing", ...ana], bo, cy } }),
    holds({ ana, bo, cy, shuffleFrom }) {
      const [first, ...queue] = shuffleFrom("playing", "Ana", seeded(ana.length));
      expect(first).toBe("playing");
      expectApart(queue, [ana, bo, cy]);
      expect(ana.includes(queue[0])).toBe(2 * ana.length > queue.length);
    },
  },
  "Ads at gaps that look random": {
    lists: ["posts", "ads"],
    every: 5,
    holds({ posts, ads, shown: [mix] }) {
      expect(itemsOf(posts, itemsIn(mix))).toEqual(posts);
      expect(itemsOf(ads, itemsIn(mix))).toEqual(ads.slice(0, Math.floor(posts.length / 5)));
      expect(initialsOf(mix)).toMatch(/^(p+(ap+)*)?$/);
    },
  },
  "Ads at gaps that look random (2)": {
    lists: ["posts", "ads"],
    every: 5,
    literals: { ads: '["1", "2", "3", "4"]' },
    holds({ posts, ads, shown: [mix] }) {
      const shownAds = itemsOf(ads, itemsIn(mix));
      expect(itemsOf(posts, itemsIn(mix))).toEqual(posts);
      expect(shownAds).toEqual(ads.slice(0, shownAds.length));
      const tail = shownAds.length < ads.length ? "p{0,6}" : "p*";
      expect(initialsOf(mix)).toMatch(new RegExp(`^(p{3,6}a(?!$))*${tail}$`));
    },
  },
  "Results grouped by site": shows(
    "a b c",
    ({ a, b, c }) => [expect.any(Array), eachOnce([1, a], [1, b], [1, c])],
    { given: (sites) => ({ bySite: Object.values(sites).filter(({ length }) => length) }) },
  ),
  Percentages: shows("a b", ({ a, b }) => [eachOnce([2, a], [1, b], [1, a]).join("")], {
    every: 3,
  }),
};
