import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const anchors = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** The relative links and pictures of a Markdown file. */
export function linksOf(page) {
  const prose = readFileSync(page, "utf8").replace(/^```.*?^```/gms, "");
  return [...prose.matchAll(/(?:\]\(|src="|href=")(?!https?:)([^)"]+)/g)].map(([, link]) => {
    const [path, anchor] = link.split("#");
    return { target: path ? join(dirname(page), path) : page, anchor };
  });
}

export const isBroken = ({ target, anchor }) =>
  !existsSync(target) || (anchor && !anchors(readFileSync(target, "utf8")).includes(anchor));
