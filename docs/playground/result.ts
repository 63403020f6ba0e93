import { codeOf } from "./code.js";
import { byId, counted, element, lookOf, setText } from "./dom.js";
import { fixOf } from "./fix.js";
import { MAX_CARDS, type Card, type Mix } from "./mix.js";
import { labelsOf, type State } from "./state.js";

function drawCards(id: string, cards: Card[], labels: string[]): void {
  const drawn = cards.slice(0, MAX_CARDS).map(({ text, source, repeated }) => {
    const isWord = /[\p{L}\p{N}]/u.test(text) && !text.includes("\u20e3");
    return element(
      "li",
      { class: `card ${lookOf(source)}` },
      element("span", { class: isWord ? "item word" : "item" }, text),
      element("span", { class: "from" }, labels[source]),
      repeated
        ? element("span", { class: "again", role: "img", "aria-label": "repeated" }, "↻")
        : "",
    );
  });
  byId(id).replaceChildren(...drawn);
}

function summaryOf({ length, sources, leftOut }: Mix): string {
  const repeats = length - (sources.flat().length - leftOut.length);
  if (length && !repeats && !leftOut.length) return `${counted(length)}, each exactly once`;
  const parts = [counted(length)];
  if (repeats) parts.push(`${repeats.toLocaleString("en-US")} repeated (↻)`);
  if (leftOut.length) parts.push(`${leftOut.length.toLocaleString("en-US")} left out`);
  return parts.join(" · ");
}

const capNote = (length: number): string =>
  length > MAX_CARDS ? `Only the first ${MAX_CARDS} of ${counted(length)} are drawn.` : "";

/** Shows the cards and the code. `mix` is `undefined` while a field has an error. */
export function drawResult(state: State, mix: Mix | undefined): void {
  const { cards = [], leftOut = [], length = 0 } = mix ?? {};
  const labels = labelsOf(state);
  drawCards("result", cards, labels);
  drawCards("left-out", leftOut, labels);
  setText("summary", mix ? summaryOf(mix) : "Fix the marked field to see the mix.");
  setText("glance", cards.map(({ text }) => text).join(" "));
  setText("fix-hint", leftOut.length ? fixOf(state).text : "");
  setText("result-cap", capNote(length));
  setText("left-out-cap", capNote(leftOut.length));
  byId("left-out-section").hidden = leftOut.length === 0;
  setText("code", mix ? codeOf(state) : "// Fix the marked field to see the code.");
  byId<HTMLButtonElement>("copy-code").disabled = !mix;
}
