import type { Card, Mix } from "../playground/mix.js";
import { svg, tag, text } from "./svg.js";

const COLUMNS = 18;
const TILE = { width: 34, height: 44 };
const STEP = { x: 38, y: 50 };
const MARGIN = 14;
const LEFT = 112;
const WIDTH = LEFT + COLUMNS * STEP.x + MARGIN;

/** Each source's corner radius, so that colour is not all that tells them apart. */
const CORNERS = [6, 16, 0];

const palette = (panel: string, line: string, ink: string, sources: string[]): string =>
  [
    `text, circle { fill: ${ink} } .again { fill: ${panel} }`,
    `.frame { fill: ${panel}; stroke: ${line} }`,
    ...sources.map((hue, source) => `.source-${source} rect { fill: ${hue}; stroke: ${hue} }`),
  ].join("\n");

// A picture brings its own background, so it reads on a page of either colour.
const STYLE = `
${palette("#faf9fd", "#d9d4ea", "#221d3b", ["#0a93a5", "#db7708", "#d1358a"])}
@media (prefers-color-scheme: dark) {
${palette("#1d1b2c", "#45405f", "#efedf9", ["#4fd1e0", "#ffb84d", "#ff8ac4"])}
}
.label { font-size: 13px; font-weight: 600 }
.legend { font-size: 12px }
.tile { text-anchor: middle; stroke-width: 1.5 }
.tile rect { fill-opacity: .18 }
.out rect { fill-opacity: 0; stroke-dasharray: 3 3 }
.out .emoji { opacity: .4 }
.emoji { font: 19px "Apple Color Emoji", "Segoe UI Emoji", "Noto Color Emoji", sans-serif }
.word { font-size: 12px; font-weight: 600 }
.number { font-size: 10px }
.again { font-size: 11px; font-weight: 700 }
`;

function drawTile(card: Card, x: number, y: number, isLeftOut: boolean): string {
  const middle = TILE.width / 2;
  const parts = [tag("rect", { ...TILE, rx: CORNERS[card.source] })];
  if (/\d/.test(card.text)) {
    parts.push(text({ class: "word", x: middle, y: 26 }, card.text));
  } else {
    parts.push(text({ class: "emoji", x: middle, y: 24 }, card.text));
    parts.push(text({ class: "number", x: middle, y: 39 }, `${card.index + 1}`));
  }
  if (card.repeated) {
    parts.push(tag("circle", { cx: TILE.width - 4, cy: 2, r: 7 }));
    parts.push(text({ class: "again", x: TILE.width - 4, y: 6 }, "↻"));
  }
  const classes = `tile source-${card.source}${isLeftOut ? " out" : ""}`;
  return tag("g", { class: classes, transform: `translate(${x} ${y})` }, parts.join(""));
}

/** Draws each source in a row of its own, and the result under them. */
export function drawPicture(
  title: string,
  labels: string[],
  mix: Mix,
  roundLength: number,
): string {
  const parts: string[] = [];
  let top = MARGIN;
  const addRows = (label: string, cards: Card[], columns: number): void => {
    parts.push(text({ class: "label", x: MARGIN, y: top + 27 }, label));
    cards.forEach((card, place) => {
      const x = LEFT + (place % columns) * STEP.x;
      const y = top + Math.floor(place / columns) * STEP.y;
      parts.push(drawTile(card, x, y, mix.leftOut.includes(card)));
    });
    top += Math.ceil(cards.length / columns) * STEP.y;
  };

  mix.sources.forEach((cards, source) => {
    addRows(labels[source], cards, Math.ceil(cards.length / Math.ceil(cards.length / COLUMNS)));
  });
  parts.push(tag("path", { class: "frame", d: `M${MARGIN} ${top + 3}H${WIDTH - MARGIN}` }));
  top += 13;
  // A long result wraps at the end of a round, so that the pattern lines up.
  const columns = mix.length > COLUMNS ? COLUMNS - (COLUMNS % roundLength) : COLUMNS;
  addRows("result", mix.cards, columns);

  const legend = [
    mix.leftOut.length > 0 && "Dashed: left out.",
    mix.cards.some(({ repeated }) => repeated) && "↻: repeated.",
  ].filter(Boolean);
  if (legend.length) {
    parts.push(text({ class: "legend", x: LEFT, y: top + 12 }, legend.join(" ")));
    top += 18;
  }

  const height = top + MARGIN - (STEP.y - TILE.height);
  const frame = { class: "frame", x: 0.5, y: 0.5, width: WIDTH - 1, height: height - 1, rx: 12 };
  return svg(WIDTH, height, title, [tag("style", {}, STYLE), tag("rect", frame), ...parts]);
}
