// Reads a flat array as it is written in JavaScript or Python. Nothing here is run as code.

const ARRAY = /^(?:[\w$ :<>[\]]+=\s*)?\[(?<inside>[^]*)\](?: as const)?[;,]?$/;
const ITEM = /\s*(?:(['"`])((?:\\[^]|(?!\1)[^\\])*)\1|([\w.+$-]+))\s*(?:,\s*|$)/gy;
const ESCAPE = /\\(?:u\{([\da-fA-F]{1,5})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([^]))/g;
const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

const unescape = (literal: string): string =>
  literal.replace(ESCAPE, (_, point, unit, byte, character) =>
    character
      ? (CONTROLS[character] ?? character)
      : String.fromCodePoint(parseInt(point ?? unit ?? byte, 16)),
  );

export function readCodeArray(text: string): string[] | undefined {
  const inside = ARRAY.exec(text.trim())?.groups?.inside ?? "";
  // "[Intro]" is a title.
  if (!/['"`,]/.test(inside)) return undefined;
  const items = [...inside.matchAll(ITEM)];
  if (items.map(([written]) => written).join("") !== inside) return undefined;
  return items.map(([, , quoted, bare]) => bare ?? unescape(quoted));
}
