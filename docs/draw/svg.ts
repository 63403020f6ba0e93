const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** An SVG element. `content` is markup: text goes through `text`. */
export function tag(
  name: string,
  attributes: Record<string, string | number>,
  content = "",
): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(`${value}`)}"`);
  return `<${name}${pairs.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

export const text = (attributes: Record<string, string | number>, words: string): string =>
  tag("text", attributes, escape(words));

export function svg(width: number, height: number, title: string, parts: string[]): string {
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": "system-ui, sans-serif",
  };
  const lines = ["", tag("title", {}, escape(title)), ...parts, ""];
  return `${tag("svg", attributes, lines.join("\n"))}\n`;
}
