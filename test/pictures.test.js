import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { drawings } from "../docs/draw/drawings.ts";
import { examples } from "../docs/examples.ts";
import { callOf } from "../docs/playground/code.ts";

const files = drawings();
const readme = readFileSync("README.md", "utf8");

test.each(Object.keys(files))("%s is fresh (if not: npm run pictures)", (name) => {
  expect(readFileSync(`docs/pictures/${name}`, "utf8")).toBe(files[name]);
});

test("docs/pictures/ holds nothing that the script does not draw", () => {
  expect(readdirSync("docs/pictures").sort()).toEqual(Object.keys(files).sort());
});

test.each(examples)("the README shows $id with the call that drew it", (example) => {
  const section = readme.split(/^#+ /m).find((text) => text.startsWith(`${example.title}\n`));
  expect(section).toContain(`\n${callOf(example.state)};\n`);
  expect(section).toContain(`![${example.description}](docs/pictures/${example.id}.svg)`);
});

test("each picture under the README's Examples and array-mixer/feed is a preset", () => {
  const picturesIn = (text) => text.match(/[\w-]+(?=\.svg)/g) ?? [];
  const [, ...sections] = readme.split(/^## /m);
  const withPictures = sections.filter((section) => picturesIn(section).length);
  const titles = withPictures.map((section) => section.split("\n")[0]);
  expect(titles).toEqual(["Examples", "array-mixer/feed"]);
  expect(withPictures.flatMap(picturesIn)).toEqual(examples.map(({ id }) => id));
});

test("a picture shows the sources, then the result, and marks what is left out", () => {
  const tiles = [...files["stop.svg"].matchAll(/class="tile [\w-]+( out)?".*?>([^<]+)<\/text>/g)];
  expect(tiles.map(([, out, item]) => (out ? `(${item})` : item)).join("")).toBe(
    ["🌄🌊🌋🌵🌲🌸(🌈)(🍄)(🌻)(🌴)", "🍕🎧", "🌄🌊🍕🌋🌵🎧🌲🌸"].join(""),
  );
});
