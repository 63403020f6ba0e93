import { svg, tag, text } from "./svg.js";

const HEIGHT = 22;
const PADDING = 8;

/** A badge is a file of our own, so showing it asks no service for anything. */
export function drawBadge(label: string, value: string): string {
  // Fonts differ between readers, so the text is fitted to its box.
  const [left, right] = [label, value].map(({ length }) => Math.round(length * 6.6) + 2 * PADDING);
  const words = (x: number, width: number, content: string): string =>
    text(
      {
        x: x + PADDING,
        y: 15,
        textLength: width - 2 * PADDING,
        lengthAdjust: "spacingAndGlyphs",
        "font-size": 12,
        fill: "#fff",
      },
      content,
    );
  return svg(left + right, HEIGHT, `${label}: ${value}`, [
    tag("rect", { width: left + right, height: HEIGHT, rx: 5, fill: "#4a4566" }),
    tag("rect", { x: left, width: right, height: HEIGHT, rx: 5, fill: "#5338d4" }),
    tag("rect", { x: left, width: 5, height: HEIGHT, fill: "#5338d4" }),
    words(0, left, label),
    words(left, right, value),
  ]);
}
