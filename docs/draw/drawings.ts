import { arrayMixer } from "array-mixer";
import { mixFeed, type FeedOptions } from "array-mixer/feed";
import budgets from "../../.size-limit.json";
import manifest from "../../package.json";
import { examples, type Example } from "../examples.js";
import { mix, toCards, toMix } from "../playground/mix.js";
import { labelsOf } from "../playground/state.js";
import { drawBadge } from "./badge.js";
import { drawPicture } from "./picture.js";

function drawExample({ description, state }: Example): string {
  const roundLength = state.entries.reduce((sum, { count }) => sum + Number(count), 0);
  return drawPicture(description, labelsOf(state), mix(arrayMixer, state), roundLength);
}

/** Six posts and one ad at 2:1, for docs/feeds.md. */
function drawFeed(title: string, isUntilPosts: boolean): string {
  const posts = toCards(["P1", "P2", "P3", "P4", "P5", "P6"], 0);
  const ads = toCards(["A1"], 1);
  const options: FeedOptions = isUntilPosts ? { until: posts } : {};
  const feed = mixFeed([2, posts], [1, ads], options);
  return drawPicture(title, ["posts", "ads"], toMix([posts, ads], feed, feed.slice()), 3);
}

/** Every file of docs/pictures/, by name. Badges are read off the settings that make them true. */
export function drawings(): Record<string, string> {
  const kilobytes = (parseInt(budgets[0].limit) + 1) / 1000;
  const { dependencies = {} } = manifest as { dependencies?: object };
  return {
    "badge-size.svg": drawBadge("gzipped", `under ${kilobytes} kB`),
    "badge-dependencies.svg": drawBadge("dependencies", `${Object.keys(dependencies).length}`),
    "badge-types.svg": drawBadge("types", manifest.types ? "included" : "none"),
    "badge-licence.svg": drawBadge("licence", manifest.license),
    "feed-default.svg": drawFeed("By default the ad repeats and the sixth post is lost.", false),
    "feed-until.svg": drawFeed("With until, all six posts appear and the last ends it.", true),
    ...Object.fromEntries(examples.map((example) => [`${example.id}.svg`, drawExample(example)])),
  };
}
