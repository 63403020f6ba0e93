import { arrayMixer } from "array-mixer";
import budgets from "../../.size-limit.json";
import manifest from "../../package.json";
import { examples, opening } from "../examples.js";
import { mix } from "../playground/mix.js";
import { labelsOf, type State } from "../playground/state.js";
import { drawBadge } from "./badge.js";
import { drawPicture } from "./picture.js";

function draw(title: string, state: State): string {
  const roundLength = state.entries.reduce((sum, { count }) => sum + Number(count), 0);
  return drawPicture(title, labelsOf(state), mix(arrayMixer, state), roundLength);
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
    "opening.svg": draw("Four photos and two ads: two photos, an ad, and the same again.", opening),
    ...Object.fromEntries(
      examples.map(({ id, description, state }) => [`${id}.svg`, draw(description, state)]),
    ),
  };
}
