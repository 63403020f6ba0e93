// The README's examples. Its pictures and the playground's presets are both made from this list.
import type { State } from "./playground/state.js";

export interface Example {
  /** The name of its picture in pictures/. */
  id: string;
  /** Its heading in the README. */
  title: string;
  /** The label of its preset. */
  preset: string;
  /** The picture's alt text. */
  description: string;
  state: State;
}

function stateOf(
  sources: Record<string, string>,
  pattern: [count: number, name: string][],
  options: Partial<Pick<State, "limit" | "fill" | "seed" | "jitter" | "until" | "isEven">> = {},
): State {
  const names = Object.keys(sources);
  return {
    sources: names.map((name) => ({ name, items: sources[name], repeats: false })),
    entries: pattern.map(([count, name]) => ({ count: `${count}`, source: names.indexOf(name) })),
    limit: "",
    fill: "repeat",
    until: null,
    seed: null,
    jitter: null,
    isEven: false,
    ...options,
  };
}

const numbered = (prefix: string, length: number): string =>
  Array.from({ length }, (_, index) => `${prefix}${index + 1}`).join(" ");

const first = (length: number, items: string): string => items.split(" ", length).join(" ");
const photos = (length: number): string =>
  first(length, "🌄 🌊 🌋 🌵 🌲 🌸 🌈 🍄 🌻 🌴 🍁 🗻 🌙 🌷");
const ads = (length: number): string => first(length, "🍕 🎧 👟 🚗 ⌚ 🎮");

const photosAndAds = (photoCount: number, adCount: number, options = {}): State =>
  stateOf(
    { photos: photos(photoCount), ads: ads(adCount) },
    [
      [2, "photos"],
      [1, "ads"],
    ],
    options,
  );

/** The picture under the README's first lines. */
export const opening = photosAndAds(4, 2);

export const examples: Example[] = [
  {
    id: "quick-start",
    title: "Two photos, then an ad",
    preset: "Quick start",
    description: "Twelve photos and six ads become six rounds of two photos and one ad.",
    state: photosAndAds(12, 6),
  },
  {
    id: "every-seventh",
    title: "An ad after every 7 photos",
    preset: "Ad after 7",
    description: "Seven photos, the first ad, seven more photos, the second ad.",
    state: stateOf(
      { photos: photos(14), fittingAds: ads(2) },
      [
        [7, "photos"],
        [1, "fittingAds"],
      ],
      { fill: "skip" },
    ),
  },
  {
    id: "article",
    title: "2 images after every 4 paragraphs",
    preset: "Article",
    description: "Paragraphs 1 to 4, two images, paragraphs 5 to 8, two more images.",
    state: stateOf(
      { paragraphs: numbered("¶", 8), images: "🎨 📊 🌍 📷" },
      [
        [4, "paragraphs"],
        [2, "images"],
      ],
      { fill: "skip" },
    ),
  },
  {
    id: "playlist",
    title: "2 hits after every 10 songs",
    preset: "Playlist",
    description: "Songs 1 to 10, two hits, songs 11 to 20, two more hits.",
    state: stateOf(
      { songs: numbered("♪", 20), hits: "🔥 🏆 🎸 🎤" },
      [
        [10, "songs"],
        [2, "hits"],
      ],
      { fill: "skip" },
    ),
  },
  {
    id: "in-turn",
    title: "Puppies, kittens and penguins in turn",
    preset: "In turn",
    description: "A puppy, a kitten and a penguin in turn, until only puppies are left.",
    state: stateOf(
      { puppies: "🐶 🐕 🐩 🦮", kittens: "🐱 🐈", penguins: "🐧 🐧" },
      [
        [1, "puppies"],
        [1, "kittens"],
        [1, "penguins"],
      ],
      { fill: "skip" },
    ),
  },
  {
    id: "sizes",
    title: "2 medium, 3 small, 1 large",
    preset: "Three sizes",
    description: "Twice over: two medium animals, three small ones and a large one.",
    state: stateOf(
      { medium: "🐑 🐖 🦊 🐐", small: "🐁 🐝 🐞 🐌 🐸 🦋", large: "🐘 🐋" },
      [
        [2, "medium"],
        [3, "small"],
        [1, "large"],
      ],
      { fill: "skip" },
    ),
  },
  {
    id: "stop",
    title: "Stop when a source runs out",
    preset: "Stop",
    description: "The result ends where a third ad is due, which leaves out photos 7 to 10.",
    state: photosAndAds(10, 2, { fill: "stop" }),
  },
  {
    id: "skip",
    title: "Skip a source that has run out",
    preset: "Skip",
    description: "After the second and last ad, the photos go on alone. Nothing is left out.",
    state: photosAndAds(10, 2, { fill: "skip" }),
  },
  {
    id: "sponsored",
    title: "Places 5 and 6 of every 8 links sponsored",
    preset: "Sponsored",
    description:
      "Twice over: four links, two sponsored ones, then two more links. Two sponsored ones are left out.",
    state: stateOf(
      { links: "📰 📚 🧭 🔬 🎓 📖 🧪 📡 🧮 📝 🔭 📌", sponsored: "💰 💎 🛒 🎁 💳 👑" },
      [
        [4, "links"],
        [2, "sponsored"],
        [2, "links"],
      ],
      { until: 0, fill: "skip" },
    ),
  },
  {
    id: "until",
    title: "Keep every post, and keep the ads coming",
    preset: "Every post",
    description: "All six posts appear, the one ad comes twice, and the last post ends the mix.",
    state: stateOf(
      { posts: numbered("P", 6), ads: "A1" },
      [
        [2, "posts"],
        [1, "ads"],
      ],
      { until: 0 },
    ),
  },
  {
    id: "limit",
    title: "A feed capped at 20",
    preset: "Capped at 20",
    description:
      "Four posts to an ad until there are 20 items. Two posts and two ads are left out.",
    state: stateOf(
      { posts: numbered("P", 18), ads: ads(6) },
      [
        [4, "posts"],
        [1, "ads"],
      ],
      { limit: "20", until: 0, fill: "skip" },
    ),
  },
  {
    id: "shuffle",
    title: "Shuffle each source, keep the pattern",
    preset: "Shuffled",
    description: "Still two photos to an ad, but the photos and the ads each come in a new order.",
    state: photosAndAds(10, 4, { until: 0, fill: "skip", seed: "party" }),
  },
  {
    id: "even",
    title: "A playlist with no artist twice in a row",
    preset: "Artists apart",
    description:
      "Five songs by Ana, four by Bo and three by Cy, shuffled so that no artist comes twice in a row.",
    state: stateOf(
      { ana: numbered("A", 5), bo: numbered("B", 4), cy: numbered("C", 3) },
      [
        [1, "ana"],
        [1, "bo"],
        [1, "cy"],
      ],
      { isEven: true, seed: "party", jitter: "gaps" },
    ),
  },
];
